#pragma once

#include <gio/gio.h>

#include <memory>

namespace olai::ui {

struct ObjectRelease {
  void operator()(void* object) const { g_object_unref(object); }
};
template <typename Object>
using GlibObject = std::unique_ptr<Object, ObjectRelease>;

struct VariantRelease {
  void operator()(GVariant* value) const { g_variant_unref(value); }
};
using GlibVariant = std::unique_ptr<GVariant, VariantRelease>;

/// In milliseconds: how long an input method may take to answer.
constexpr int kAnswerTimeoutMs = 700;

}  // namespace olai::ui

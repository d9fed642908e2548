// A GTK program to type into. It prints its text, ended by a zero byte, whenever that changes.

#include <gtk/gtk.h>

#include <cstdio>
#include <string_view>

namespace {

void report(const char* text) {
  std::printf("%s%c", text, 0);
  std::fflush(stdout);
}

void reportBuffer(GtkTextBuffer* buffer) {
  gchar* text = nullptr;
  g_object_get(buffer, "text", &text, nullptr);
  report(text);
  g_free(text);
}

void reportEntry(GtkEntry* entry) { report(gtk_entry_get_text(entry)); }

gboolean reportFocus() {
  report("");
  return FALSE;
}

}  // namespace

int main(int argc, char** argv) {
  gtk_init(&argc, &argv);
  const std::string_view kind = argc > 1 ? argv[1] : "text";
  GtkWidget* field = kind == "text" ? gtk_text_view_new() : gtk_entry_new();
  if (kind == "text") {
    g_signal_connect(gtk_text_view_get_buffer(GTK_TEXT_VIEW(field)), "changed",
                     G_CALLBACK(reportBuffer), nullptr);
  } else {
    gtk_entry_set_visibility(GTK_ENTRY(field), kind == "password" ? FALSE : TRUE);
    gtk_entry_set_input_purpose(GTK_ENTRY(field), kind == "email"      ? GTK_INPUT_PURPOSE_EMAIL
                                                  : kind == "password" ? GTK_INPUT_PURPOSE_PASSWORD
                                                                       : GTK_INPUT_PURPOSE_DIGITS);
    g_signal_connect(field, "changed", G_CALLBACK(reportEntry), nullptr);
  }
  g_signal_connect(field, "focus-in-event", G_CALLBACK(reportFocus), nullptr);
  GtkWidget* window = gtk_window_new(GTK_WINDOW_TOPLEVEL);
  gtk_window_set_default_size(GTK_WINDOW(window), 600, 200);
  gtk_window_move(GTK_WINDOW(window), 20, 20);
  gtk_container_add(GTK_CONTAINER(window), field);
  gtk_widget_show_all(window);
  gtk_main();
}

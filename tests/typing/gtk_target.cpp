// A GTK program to type into. It prints its text, ended by a zero byte, whenever that changes. As a
// login form it has a name and a password, parted by a slash in what it prints, and a line of input
// moves the focus to the other.

#include <glib-unix.h>
#include <gtk/gtk.h>

#include <cstdio>
#include <string>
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

gboolean reportFocus(GtkWidget* window) {
  // Under Wayland it comes again with each new keyboard.
  g_signal_handlers_disconnect_by_data(window, window);
  report("");
  return FALSE;
}

struct Login {
  GtkWidget* name = gtk_entry_new();
  GtkWidget* password = gtk_entry_new();
};

void reportLogin(GtkEntry* /*changed*/, const Login* login) {
  const std::string password = gtk_entry_get_text(GTK_ENTRY(login->password));
  report((gtk_entry_get_text(GTK_ENTRY(login->name)) + (password.empty() ? "" : "/" + password))
             .c_str());
}

gboolean moveFocus(gint /*input*/, GIOCondition /*condition*/, gpointer form) {
  const auto* login = static_cast<const Login*>(form);
  gtk_widget_grab_focus(gtk_widget_is_focus(login->name) != FALSE ? login->password : login->name);
  return std::getchar() != EOF ? TRUE : FALSE;
}

GtkWidget* formOf(Login& login) {
  GtkWidget* column = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
  gtk_entry_set_visibility(GTK_ENTRY(login.password), FALSE);
  for (GtkWidget* field : {login.name, login.password}) {
    gtk_box_pack_start(GTK_BOX(column), field, TRUE, TRUE, 0);
    g_signal_connect(field, "changed", G_CALLBACK(reportLogin), &login);
  }
  g_unix_fd_add(0, G_IO_IN, moveFocus, &login);
  return column;
}

GtkWidget* fieldFor(std::string_view kind) {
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
  return field;
}

}  // namespace

int main(int argc, char** argv) {
  gtk_init(&argc, &argv);
  const std::string_view kind = argc > 1 ? argv[1] : "text";
  Login login;
  GtkWidget* window = gtk_window_new(GTK_WINDOW_TOPLEVEL);
  g_signal_connect(window, "focus-in-event", G_CALLBACK(reportFocus), window);
  gtk_window_set_default_size(GTK_WINDOW(window), 600, 200);
  gtk_window_move(GTK_WINDOW(window), 20, 20);
  gtk_container_add(GTK_CONTAINER(window), kind == "login" ? formOf(login) : fieldFor(kind));
  gtk_widget_show_all(window);
  gtk_main();
}

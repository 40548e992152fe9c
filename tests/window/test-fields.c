/* What a field shows is what is saved, or the user is told why it cannot be. */
#include "project/file/sl-project-file.h"
#include "tests/support/sl-user.h"
#include "widgets/picture/sl-ink-button.h"
#include "widgets/picture/sl-layer-inspector.h"

#define BODY ((SlPoint){ 40, 60 })
#define PAGES "<page id='a' x='0' y='0'/><page id='b' x='320' y='0'/>"
#define REFUSAL "A Field Is Not Valid"

static SlWindow *
open_on_first_page (const char *kit, const char *pages)
{
  SlWindow *window = sl_user_open_pages (kit, pages);

  sl_user_press ("Home");
  return window;
}

/* The first from the widget of that name outwards. */
static GtkEditable *
find_field (gpointer root, const char *name)
{
  GtkWidget *around = sl_user_find (root, name);

  while (!GTK_IS_EDITABLE (around) && !GTK_IS_LIST_BOX_ROW (around) &&
         !GTK_IS_GRID (gtk_widget_get_parent (around)))
    around = gtk_widget_get_parent (around);
  return GTK_EDITABLE (sl_user_find_type (around, GTK_TYPE_TEXT));
}

/* Leaves the focus in the field. */
static GtkEditable *
type_into (gpointer root, const char *name, const char *text)
{
  GtkEditable *field = find_field (root, name);

  gtk_widget_grab_focus (GTK_WIDGET (field));
  sl_user_press ("ctrl+a");
  sl_user_type (text);
  return field;
}

static void
assert_file_has (SlWindow *window, const char *text)
{
  g_autofree char *xml = NULL;

  SL_AWAIT (!sl_document_file_is_saving (window->file));
  xml = sl_test_read (sl_document_file_get_path (window->file));
  sl_assert_contains (xml, text);
}

static void
assert_saves (SlWindow *window, const char *text)
{
  sl_user_press ("ctrl+s");
  assert_file_has (window, text);
}

static void
assert_refuses (const char *key, const char *reason)
{
  sl_user_press (key);
  sl_user_find (sl_user_find_window (REFUSAL), reason);
  sl_user_press ("Escape");
}

static void
test_key_string (void)
{
  SlWindow *window = open_on_first_page ("c1603h modules='1'", PAGES);
  GtkEditable *field = type_into (window, "Send on press", "OLD\n");

  type_into (window, "Send on press", "ABCDEFGHIJKLMNOPQRST");
  sl_user_find (window, "*is not up to 15 ASCII characters*");
  assert_refuses ("ctrl+s", "*up to 15*");
  assert_refuses ("ctrl+Return", "*up to 15*");
  assert_refuses ("ctrl+w", "*up to 15*");
  g_assert_cmpstr (gtk_editable_get_text (field), ==, "ABCDEFGHIJKLMNOPQRST");

  sl_user_press ("Escape");
  g_assert_cmpstr (gtk_editable_get_text (field), ==, "OLD");
  assert_saves (window, "\"OLD\"");

  type_into (window, "Send on press", "ABCDEFGHIJKLMNO");
  assert_saves (window, "\"ABCDEFGHIJKLMNO\"");
  sl_user_close_all ();
}

static void
test_invalid_text_outlasts_the_focus (void)
{
  SlWindow *window = open_on_first_page ("dev-kit-8", PAGES);
  GtkEditable *field = type_into (window, "Duration", "soon\t");

  assert_refuses ("ctrl+s", "A duration is from 0 to 86400000 ms*");
  g_assert_cmpstr (gtk_editable_get_text (field), ==, "soon");

  sl_user_click_at (sl_user_locate_on_page (window, "b", BODY), GDK_BUTTON_PRIMARY);
  g_assert_cmpstr (gtk_editable_get_text (field), ==, "Stays");
  g_assert_false (sl_document_file_is_modified (window->file));
  sl_user_close_all ();
}

static void
test_durations (void)
{
  static const char *const refused[] = { "nan", "inf", "-5", "1,000", "2 min", "0.0005 s", "86400001" };
  SlWindow *window = open_on_first_page ("dev-kit-8", PAGES);

  for (guint i = 0; i < G_N_ELEMENTS (refused); i++)
    {
      GtkEditable *field = type_into (window, "Duration", refused[i]);

      sl_user_press ("Return");
      g_assert_cmpstr (gtk_editable_get_text (field), ==, refused[i]);
      g_assert_false (sl_document_file_is_modified (window->file));
    }

  type_into (window, "Duration", "1,5 s");
  assert_saves (window, "ms=\"1500\"");
  type_into (window, "Duration", "250");
  sl_user_press ("ctrl+z");
  g_assert_cmpstr (gtk_editable_get_text (find_field (window, "Duration")), ==, "1500");
  sl_user_close_all ();
}

static void
test_text_stays_with_its_page (void)
{
  SlWindow *window = open_on_first_page ("dev-kit-8", PAGES);

  type_into (window, "Duration", "700");
  sl_user_click_at (sl_user_locate_on_page (window, "b", BODY), GDK_BUTTON_PRIMARY);
  g_assert_cmpuint (sl_page_get_frame (sl_test_page (sl_user_get_project (window), "a"), 0)->duration_ms, ==,
                    700);
  g_assert_cmpuint (sl_page_get_frame (sl_test_page (sl_user_get_project (window), "b"), 0)->duration_ms, ==,
                    0);
  sl_user_close_all ();
}

static void
test_closing_counts_what_is_typed (void)
{
  SlWindow *window = open_on_first_page ("dev-kit-8", PAGES);

  type_into (window, "Duration", "700");
  gtk_window_close (GTK_WINDOW (window));
  g_assert_nonnull (sl_user_find_window ("Save Changes?"));
  sl_user_close_all ();
}

static void
test_address_and_identifier (void)
{
  SlWindow *window = open_on_first_page ("dev-kit-8", PAGES);

  type_into (window, "Pinned Address", "12G");
  assert_refuses ("ctrl+s", "An address is a hexadecimal number*");
  type_into (window, "Pinned Address", "2a");
  assert_saves (window, "address=\"002A\"");

  type_into (window, "Identifier", "b");
  assert_refuses ("ctrl+s", "That identifier is in use*");
  type_into (window, "Identifier", "two words");
  assert_refuses ("ctrl+s", "An identifier is one word*");
  type_into (window, "Identifier", "home");
  assert_saves (window, "id=\"home\"");
  sl_user_close_all ();
}

static void
test_long_texts (void)
{
  SlWindow *window = open_on_first_page ("dev-kit-8", PAGES);
  g_autofree char *text = g_strnfill (1001, 'x');

  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (window)), text);
  sl_user_click (window, "Text on the display");
  sl_user_press ("ctrl+v");
  sl_user_click (sl_user_find_window ("The Text Is Too Long"), "Close");
  g_assert_false (sl_document_file_is_modified (window->file));

  type_into (window, "Name", "Home");
  sl_user_press ("ctrl+v");
  sl_user_find (window, "A text can have up to 1000 characters");
  assert_refuses ("ctrl+s", "*up to 1000 characters*");
  sl_user_press ("Escape");
  assert_saves (window, "name=\"Home\"");
  sl_user_close_all ();
}

static void
test_setup (void)
{
  SlWindow *window = sl_user_open_pages ("eng-kit-8-r", PAGES);
  GtkWindow *dialog;

  sl_user_press ("ctrl+comma");
  dialog = sl_user_find_window ("Controller Setup");
  type_into (dialog, "Brightness", "16");
  gtk_window_close (dialog);
  sl_user_find (sl_user_find_window (REFUSAL), "*a whole number from 0 to 15*");
  sl_user_press ("Escape");

  type_into (dialog, "Brightness", "7");
  sl_user_press ("Escape");
  sl_user_find_window ("• pages");
  assert_saves (window, "name=\"brightness\" value=\"7\"");
  sl_user_close_all ();
}

static void
test_timeline (void)
{
  SlWindow *window = open_on_first_page ("dev-kit-8", "<page id='a'><frame ms='3'/><frame ms='3'/></page>");
  GtkEditable *rate;

  sl_user_press ("e");
  rate = type_into (window, "Frames a Second", "300\n");
  g_assert_cmpstr (gtk_editable_get_text (rate), ==, "333.3");
  type_into (window, "Frames a Second", "0");
  assert_refuses ("ctrl+s", "*a number from 0.1 to 1000*");
  type_into (window, "Frames a Second", "2.5");
  assert_saves (window, "ms=\"400\"");
  type_into (window, "Duration of the Selected Frames", "Stays");
  assert_refuses ("ctrl+s", "A duration is from 1 to*");
  sl_user_close_all ();
}

static void
test_layer_options (void)
{
  SlWindow *window = open_on_first_page ("dev-kit-7", "<page id='a'><frame><text>A</text></frame></page>");
  SlEasel *easel = sl_document_get_easel (sl_window_get_document (window));
  g_autofree char *size = NULL;
  GtkWidget *inspector;

  sl_user_press ("e");
  sl_easel_choose_layer (easel, 0);
  inspector = sl_user_find_type (window, SL_TYPE_LAYER_INSPECTOR);
  type_into (inspector, "Size", "11\n");
  size = g_strdup_printf ("%d", sl_easel_get_layer (easel)->size);
  g_assert_cmpstr (gtk_editable_get_text (find_field (inspector, "Size")), ==, size);
  type_into (inspector, "Width", "wide");
  assert_refuses ("ctrl+s", "*a whole number from 0 to*");
  type_into (inspector, "Width", "33");
  assert_saves (window, "width=\"33\"");

  sl_user_click_at (sl_user_locate (sl_user_find_type (inspector, SL_TYPE_INK_BUTTON)), GDK_BUTTON_PRIMARY);
  sl_user_click_at (
      sl_user_locate (sl_user_find_type (sl_user_find_type (inspector, SL_TYPE_INK_BUTTON), GTK_TYPE_ENTRY)),
      GDK_BUTTON_PRIMARY);
  sl_user_press ("ctrl+a");
  sl_user_type ("#F80\n");
  sl_user_find (inspector, "A colour has six hexadecimal digits*");
  sl_user_type ("000\n");
  g_assert_cmphex (sl_easel_get_layer (easel)->ink, ==, 0xF80000);
  sl_user_close_all ();
}

static void
test_dialogs (void)
{
  SlWindow *window =
      open_on_first_page ("c1603h modules='1'", "<page id='a'><frame><text>A</text></frame></page>");
  SlEasel *easel = sl_document_get_easel (sl_window_get_document (window));
  GtkWindow *dialog;

  sl_user_click (window, "Main Menu");
  sl_user_click (window, "Change Kit…");
  dialog = sl_user_find_window ("Change Kit");
  type_into (dialog, "Modules", "2\n");
  type_into (dialog, "Modules", "99");
  sl_user_click (dialog, "Change");
  sl_user_click (sl_user_find_window (REFUSAL), "Close");
  type_into (dialog, "Modules", "3");
  sl_user_click (dialog, "Change");
  g_assert_cmpuint (sl_user_get_project (window)->kit->n_displays, ==, 3);

  sl_user_double_click_at (sl_user_locate_on_page (window, "a", BODY));
  sl_easel_choose_layer (easel, 0);
  sl_user_click (window, "Share…");
  dialog = sl_user_find_window ("Share the Layer");
  type_into (dialog, "Name", " ");
  assert_refuses ("alt+s", "A shared layer needs a name*");
  type_into (dialog, "Name", "Title");
  sl_user_press ("alt+s");
  sl_user_find_window ("• pages");
  g_assert_cmpstr (sl_easel_get_layer (easel)->shared_name, ==, "Title");
  sl_user_close_all ();
}

int
main (int argc, char **argv)
{
  sl_user_init (&argc, &argv);
  g_test_add_func ("/fields/key-string", test_key_string);
  g_test_add_func ("/fields/invalid-text-outlasts-the-focus", test_invalid_text_outlasts_the_focus);
  g_test_add_func ("/fields/durations", test_durations);
  g_test_add_func ("/fields/text-stays-with-its-page", test_text_stays_with_its_page);
  g_test_add_func ("/fields/closing-counts-what-is-typed", test_closing_counts_what_is_typed);
  g_test_add_func ("/fields/address-and-identifier", test_address_and_identifier);
  g_test_add_func ("/fields/long-texts", test_long_texts);
  g_test_add_func ("/fields/setup", test_setup);
  g_test_add_func ("/fields/timeline", test_timeline);
  g_test_add_func ("/fields/layer-options", test_layer_options);
  g_test_add_func ("/fields/dialogs", test_dialogs);
  return g_test_run ();
}

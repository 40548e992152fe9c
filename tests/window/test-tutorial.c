/* Follows docs/tutorial.md word for word: it clicks what is in bold, types what is in backticks, and presses
 * the keys. What each step promises is checked here. */
#include "project/file/sl-project-file.h"
#include "project/parts/menu/sl-menu.h"
#include "tests/support/sl-user.h"

#define N_STEPS 10
#define GESTURE "\\*\\*([^*]+)\\*\\*|`([^`]+)`|(?:<kbd>(Ctrl)</kbd>\\+)?<kbd>(\\w+)</kbd>"

static void
press (gboolean has_control, const char *name)
{
  g_autofree char *letter = g_ascii_strdown (name, -1);
  g_autofree char *keys = NULL;

  if (g_str_equal (name, "Enter"))
    name = "Return";
  keys = g_strconcat (has_control ? "ctrl+" : "", name[1] == '\0' ? letter : name, NULL);
  sl_user_press (keys);
}

/* The tooltip of a tool goes on to name its keys. */
static void
click (SlWindow *window, const char *name, gboolean is_in_dialog)
{
  gboolean is_tool = g_str_equal (name, "Choose an Icon") || g_str_equal (name, "What It Does");
  g_autofree char *pattern = g_strconcat (name, is_tool ? " (*" : "", NULL);

  sl_user_click (is_in_dialog ? sl_user_find_window ("Download to") : GTK_WINDOW (window), pattern);
}

static void
follow (SlWindow *window, const char *words)
{
  g_autoptr (GRegex) regex = g_regex_new (GESTURE, 0, 0, NULL);
  g_autoptr (GMatchInfo) info = NULL;
  gboolean is_in_dialog = FALSE;

  for (g_regex_match (regex, words, 0, &info); g_match_info_matches (info); g_match_info_next (info, NULL))
    {
      g_auto (GStrv) groups = g_match_info_fetch_all (info);

      if (*groups[1] != '\0')
        click (window, groups[1], is_in_dialog);
      else if (*groups[2] != '\0')
        sl_user_type (groups[2]);
      else
        press (*groups[3] != '\0', groups[4]);
      is_in_dialog |= g_str_equal (groups[1], "Download");
    }
}

static void
assert_showing (SlWindow *window, const char *id)
{
  g_assert_cmpstr (sl_user_get_showing (window, SL_DISPLAY_ROCKER), ==, id);
}

static void
check_saved (SlWindow *window)
{
  const char *path = sl_test_path ("pump.switchloom");
  g_autoptr (SlProject) saved = NULL;
  const SlMenu *menu;

  sl_user_find (window, "No Problems");
  sl_user_choose_file ("Save", path);
  sl_user_find_window ("pump");
  SL_AWAIT (!sl_document_file_is_modified (window->file));

  saved = sl_project_load (path, NULL);
  menu = sl_page_get_menu (sl_test_page (saved, "main"));
  g_assert_cmpuint (menu->items->len, ==, 6);
  g_assert_cmpstr (sl_menu_get_item (menu, 0)->icon, ==, "play");
  g_assert_cmpstr (sl_test_follow (saved, "main", SL_TRIGGER_MIDDLE), ==, "run");
  g_assert_cmpstr (sl_test_follow (saved, "run", SL_TRIGGER_MIDDLE), ==, "main.run");
}

static void
check_step (SlWindow *window, guint step)
{
  switch (step)
    {
    case 1:
      sl_user_find (window, "Add a menu. *");
      break;
    case 2:
      assert_showing (window, "main.run");
      sl_user_find (window, "Step 2 of 4");
      break;
    case 3:
      sl_user_find (window, "0 to 100 % · step 10 · default 50");
      break;
    case 4:
      sl_user_find (window, "2 choices");
      sl_user_find (window, "Step 3 of 4");
      break;
    case 5:
      assert_showing (window, "main.run");
      break;
    case 6:
      sl_user_find (window, "→ Run");
      break;
    case 7:
      assert_showing (window, "main.speed.60");
      sl_user_find (window, "Step 4 of 4");
      break;
    case 8:
      sl_user_find_type (window, SL_TYPE_GRAPH_VIEW);
      break;
    case 9:
      check_saved (window);
      break;
    default:
      sl_user_find (sl_user_find_window ("Download Finished"), "Wrote and verified *");
    }
}

static void
test_tutorial (void)
{
  g_autofree char *text = sl_test_read (sl_test_source ("docs/tutorial.md"));
  g_auto (GStrv) steps = g_regex_split_simple ("^\\d+\\. ", text, G_REGEX_MULTILINE, 0);
  SlWindow *window = sl_user_open (NULL);

  g_assert_cmpuint (g_strv_length (steps), ==, N_STEPS + 1);
  for (guint step = 1; step <= N_STEPS; step++)
    {
      g_test_message ("Step %u", step);
      follow (window, steps[step]);
      check_step (window, step);
    }
  sl_user_close_all ();
}

int
main (int argc, char **argv)
{
  sl_user_init (&argc, &argv);
  g_test_add_func ("/tutorial/word-for-word", test_tutorial);
  return g_test_run ();
}

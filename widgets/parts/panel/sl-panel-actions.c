/* The commands of the panel editor. */
#include "widgets/parts/panel/sl-panel-actions.h"

#include "widgets/parts/panel/sl-bank-dialog.h"
#include "widgets/parts/panel/sl-panel-files.h"
#include "widgets/sl-field.h"

#include <glib/gi18n.h>

static void
select_all (SlPanelView *view)
{
  SlPanelCursor *cursor = sl_panel_view_get_cursor (view);

  sl_panel_cursor_select (cursor, sl_kit_list_pushbuttons (sl_panel_cursor_get_project (cursor)->kit),
                          sl_panel_cursor_get_display (cursor));
}

static void
rename_key (SlPanelView *view)
{
  sl_key_grid_start_typing (SL_KEY_GRID (view));
}

static void
delete_keys (SlPanelView *view)
{
  SlPanelCursor *cursor = sl_panel_view_get_cursor (view);
  SlProject *project = sl_panel_cursor_begin (cursor, _ ("Delete Keys"));
  g_autoptr (GPtrArray) losses = g_ptr_array_new_with_free_func (g_free);

  if (project == NULL)
    return;

  sl_project_remove_keys (project, sl_panel_cursor_get_selection (cursor), losses);
  sl_panel_cursor_end_with (cursor, losses);
}

static void
cut (SlPanelView *view)
{
  sl_panel_view_copy (view);
  delete_keys (view);
}

static void
make_group (SlPanelView *view)
{
  SlPanelCursor *cursor = sl_panel_view_get_cursor (view);
  SlProject *project = sl_panel_cursor_begin (cursor, _ ("Make Radio Group"));
  g_autoptr (GError) error = NULL;

  if (project == NULL)
    return;

  sl_project_set_key_type (project, sl_panel_cursor_get_selection (cursor), SL_KEY_RADIO, &error);
  sl_panel_cursor_end_unless (cursor, error);
}

static void
draw (SlPanelView *view)
{
  SlPanelCursor *cursor = sl_panel_view_get_cursor (view);

  sl_easel_open_drawing (sl_document_get_easel (sl_panel_cursor_get_document (cursor)),
                         sl_panel_cursor_get_page_id (cursor, sl_panel_cursor_get_key (cursor),
                                                      sl_panel_cursor_get_state (cursor)));
}

static int
get_bank_position (SlPanelCursor *cursor)
{
  return sl_panel_find_bank (sl_panel_cursor_get_panel (cursor),
                             sl_panel_cursor_get_selection (cursor)->bank);
}

static void
turn_bank (SlPanelView *view, int step)
{
  SlPanelCursor *cursor = sl_panel_view_get_cursor (view);

  sl_panel_cursor_set_bank (
      cursor, sl_panel_get_bank (sl_panel_cursor_get_panel (cursor), get_bank_position (cursor) + step)->id);
}

static void
show_previous_bank (SlPanelView *view)
{
  turn_bank (view, -1);
}

static void
show_next_bank (SlPanelView *view)
{
  turn_bank (view, 1);
}

static void
move_bank (SlPanelView *view, int step)
{
  SlPanelCursor *cursor = sl_panel_view_get_cursor (view);
  const SlKeySelection *selection = sl_panel_cursor_get_selection (cursor);
  SlProject *project = sl_panel_cursor_begin (cursor, _ ("Move Bank"));

  if (project == NULL)
    return;

  sl_panel_move_bank (sl_project_edit_panel (project, selection->card_id), selection->bank,
                      get_bank_position (cursor) + step);
  sl_panel_cursor_end (cursor);
}

static void
move_bank_earlier (SlPanelView *view)
{
  move_bank (view, -1);
}

static void
move_bank_later (SlPanelView *view)
{
  move_bank (view, 1);
}

static void
delete_bank (SlPanelView *view)
{
  SlPanelCursor *cursor = sl_panel_view_get_cursor (view);
  const SlKeySelection *selection = sl_panel_cursor_get_selection (cursor);
  SlProject *project = sl_panel_cursor_begin (cursor, _ ("Delete Bank"));
  g_autoptr (GPtrArray) losses = g_ptr_array_new_with_free_func (g_free);

  if (project == NULL)
    return;

  sl_project_remove_bank (project, selection->card_id, selection->bank, losses);
  sl_panel_cursor_end_with (cursor, losses);
}

/* The pushbutton that the stray key could have: the one with the focus, or else the first; 0 for none. */
static guint
find_room_for_stray (SlPanelCursor *cursor)
{
  const SlPanelKey *stray = sl_panel_cursor_find_stray_key (cursor);
  SlDisplaySet vacant =
      stray != NULL ? sl_panel_list_free_displays (sl_panel_cursor_get_panel (cursor),
                                                   sl_panel_cursor_get_project (cursor)->kit, stray->bank)
                    : 0;

  if (vacant & SL_DISPLAY_BIT (sl_panel_cursor_get_display (cursor)))
    return sl_panel_cursor_get_display (cursor);
  return sl_display_set_find_from (vacant, 1);
}

static void
place_stray (SlPanelView *view)
{
  SlPanelCursor *cursor = sl_panel_view_get_cursor (view);
  guint display = find_room_for_stray (cursor);
  SlProject *project = sl_panel_cursor_begin (cursor, _ ("Move Keys"));

  if (project == NULL)
    return;

  sl_project_put_key_on (project, sl_panel_cursor_get_card (cursor)->id,
                         sl_panel_cursor_find_stray_key (cursor)->id, display);
  sl_panel_cursor_end (cursor);
  sl_panel_cursor_select (cursor, SL_DISPLAY_BIT (display), display);
}

static void
delete_stray (SlPanelView *view)
{
  SlPanelCursor *cursor = sl_panel_view_get_cursor (view);
  SlProject *project = sl_panel_cursor_begin (cursor, _ ("Delete Keys"));
  g_autoptr (GPtrArray) losses = g_ptr_array_new_with_free_func (g_free);

  if (project == NULL)
    return;

  sl_project_remove_key (project, sl_panel_cursor_get_card (cursor)->id,
                         sl_panel_cursor_find_stray_key (cursor)->id, losses);
  sl_panel_cursor_end_with (cursor, losses);
}

typedef enum
{
  IS_EDITING,
  HAS_KEYS,
  HAS_ONE_KEY,
  HAS_SEVERAL_KEYS,
  HAS_ROOM_FOR_BANK,
  HAS_BANK,
  HAS_EARLIER_BANK,
  HAS_LATER_BANK,
  HAS_STRAY,
  HAS_ROOM_FOR_STRAY,
  N_CONDITIONS
} Condition;

static const struct
{
  const char *name;
  void (*run) (SlPanelView *view);
  Condition condition;
} commands[] = {
  { "cut", cut, HAS_KEYS },
  { "copy", sl_panel_view_copy, HAS_KEYS },
  { "paste", sl_panel_view_paste, IS_EDITING },
  { "delete", delete_keys, HAS_KEYS },
  { "select-all", select_all, IS_EDITING },
  { "rename", rename_key, IS_EDITING },
  { "make-group", make_group, HAS_SEVERAL_KEYS },
  { "draw", draw, HAS_ONE_KEY },
  { "choose-picture", sl_panel_view_choose_picture, IS_EDITING },
  { "import-labels", sl_panel_view_choose_table, IS_EDITING },
  { "add-bank", sl_panel_view_ask_for_new_bank, HAS_ROOM_FOR_BANK },
  { "rename-bank", sl_panel_view_ask_to_rename_bank, HAS_BANK },
  { "previous-bank", show_previous_bank, HAS_EARLIER_BANK },
  { "next-bank", show_next_bank, HAS_LATER_BANK },
  { "move-bank-earlier", move_bank_earlier, HAS_EARLIER_BANK },
  { "move-bank-later", move_bank_later, HAS_LATER_BANK },
  { "delete-bank", delete_bank, HAS_BANK },
  { "place-stray", place_stray, HAS_ROOM_FOR_STRAY },
  { "delete-stray", delete_stray, HAS_STRAY },
};

static void
on_command (SlPanelView *view, GVariant *parameter, GAction *action)
{
  guint i = 0;

  while (!g_str_equal (commands[i].name, g_action_get_name (action)))
    i++;
  if (sl_fields_commit (GTK_WIDGET (view)))
    commands[i].run (view);
}

static void
on_mode_chosen (SlPanelView *view, GVariant *mode)
{
  sl_panel_cursor_set_pressing (sl_panel_view_get_cursor (view),
                                g_str_equal (g_variant_get_string (mode, NULL), "press"));
  gtk_widget_grab_focus (GTK_WIDGET (view));
}

static void
update_actions (GActionMap *actions, SlPanelCursor *cursor)
{
  gboolean has_pushbuttons = sl_panel_cursor_get_display (cursor) != 0;
  gboolean is_editing = has_pushbuttons && !sl_panel_cursor_is_pressing (cursor);
  guint n_keys = is_editing ? sl_panel_cursor_count_keys (cursor) : 0;
  int n_banks = (int) sl_panel_cursor_get_panel (cursor)->banks->len;
  int position = has_pushbuttons ? get_bank_position (cursor) : -1;
  const gboolean holds[N_CONDITIONS] = {
    [IS_EDITING] = is_editing,
    [HAS_KEYS] = n_keys > 0,
    [HAS_ONE_KEY] = n_keys == 1,
    [HAS_SEVERAL_KEYS] = n_keys > 1,
    [HAS_ROOM_FOR_BANK] =
        has_pushbuttons && n_banks<SL_MAX_BANKS, [HAS_BANK] = position >= 0, [HAS_EARLIER_BANK] = position> 0,
    [HAS_LATER_BANK] = position >= 0 && position < n_banks - 1,
    [HAS_STRAY] = sl_panel_cursor_find_stray_key (cursor) != NULL,
    [HAS_ROOM_FOR_STRAY] = find_room_for_stray (cursor) != 0,
  };

  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    g_simple_action_set_enabled (G_SIMPLE_ACTION (g_action_map_lookup_action (actions, commands[i].name)),
                                 holds[commands[i].condition]);
  g_simple_action_set_state (G_SIMPLE_ACTION (g_action_map_lookup_action (actions, "mode")),
                             g_variant_new_string (sl_panel_cursor_is_pressing (cursor) ? "press" : "edit"));
}

void
sl_panel_actions_add (GActionMap *actions, SlKeyGrid *grid)
{
  g_autoptr (GSimpleAction) mode =
      g_simple_action_new_stateful ("mode", G_VARIANT_TYPE_STRING, g_variant_new_string ("edit"));

  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    {
      g_autoptr (GSimpleAction) action = g_simple_action_new (commands[i].name, NULL);

      g_signal_connect_object (action, "activate", G_CALLBACK (on_command), grid, G_CONNECT_SWAPPED);
      g_action_map_add_action (actions, G_ACTION (action));
    }

  g_signal_connect_object (mode, "change-state", G_CALLBACK (on_mode_chosen), grid, G_CONNECT_SWAPPED);
  g_action_map_add_action (actions, G_ACTION (mode));
  g_signal_connect_object (sl_panel_view_get_cursor (SL_PANEL_VIEW (grid)), "changed",
                           G_CALLBACK (update_actions), actions, G_CONNECT_SWAPPED);
}

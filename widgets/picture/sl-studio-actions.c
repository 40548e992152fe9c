/* The commands of the picture editor, as named actions, and the one function that enables them. */
#include "project/expand/sl-playback.h"
#include "project/model/sl-layer-geometry.h"
#include "widgets/picture/sl-share-dialog.h"
#include "widgets/picture/sl-studio-private.h"
#include "widgets/sl-file-chooser.h"
#include "widgets/sl-illustrations.h"
#include "widgets/sl-picture-files.h"

#include <glib/gi18n.h>

static SlEasel *
get_easel (SlStudio *self)
{
  return sl_easel_view_get_easel (self);
}

static void
choose_tool (SlStudio *self, GVariant *tool)
{
  sl_easel_set_tool (get_easel (self), g_variant_get_int32 (tool));
  gtk_widget_grab_focus (GTK_WIDGET (self));
}

static void
swap_ink (SlStudio *self, GVariant *parameter)
{
  sl_easel_set_ink (get_easel (self), sl_easel_get_ink (get_easel (self)) == SL_INK_FOREGROUND
                                          ? SL_INK_BACKGROUND
                                          : SL_INK_FOREGROUND);
}

static void
zoom (SlStudio *self, GVariant *steps)
{
  sl_picture_canvas_step_zoom (self->canvas, g_variant_get_int32 (steps));
}

static void
toggle_grid (SlStudio *self, GVariant *parameter)
{
  SlCanvasSettings settings = sl_picture_canvas_get_settings (self->canvas);

  settings.shows_grid = !settings.shows_grid;
  sl_picture_canvas_set_settings (self->canvas, settings);
}

static void
toggle_onion_skin (SlStudio *self, GVariant *parameter)
{
  SlCanvasSettings settings = sl_picture_canvas_get_settings (self->canvas);

  settings.shows_onion_skin = !settings.shows_onion_skin;
  sl_picture_canvas_set_settings (self->canvas, settings);
}

static void
take_files (GtkWidget *self, const GSList *files, SlPictureUse use)
{
  if (sl_easel_view_is_editable (self))
    {
      SlPictureTarget target = sl_picture_target_make (sl_easel_view_get_document (self), use);

      sl_picture_target_take_files (&target, self, files);
    }
}

static void
on_picture_chosen (GtkWidget *self, const GSList *files)
{
  take_files (self, files, SL_PICTURES_AS_LAYER);
}

static void
on_frames_chosen (GtkWidget *self, const GSList *files)
{
  take_files (self, files, SL_PICTURES_AS_FRAMES);
}

static void
add_picture (SlStudio *self, GVariant *parameter)
{
  sl_easel_set_tool (get_easel (self), SL_TOOL_MOVE);
  sl_choose_files (GTK_WIDGET (self), SL_CHOOSE_PICTURES, _ ("Choose a Picture"), NULL, on_picture_chosen);
}

static void
import_frames (SlStudio *self, GVariant *parameter)
{
  sl_choose_files (GTK_WIDGET (self), SL_CHOOSE_PICTURES, _ ("Import Frames"), NULL, on_frames_chosen);
}

static void
export_gif (SlStudio *self, GVariant *parameter)
{
  sl_save_page_film (GTK_WIDGET (self), sl_easel_view_get_document (self),
                     sl_easel_get_page (get_easel (self)));
}

static void
restack (SlStudio *self, int offset)
{
  int position = sl_easel_get_layer_position (get_easel (self));

  sl_frame_move_layer (sl_easel_edit_frame (get_easel (self)), position, position + offset);
  sl_easel_choose_layer (get_easel (self), position + offset);
  sl_easel_commit (get_easel (self), _ ("Reorder Layers"), NULL);
}

static void
raise_layer (SlStudio *self, GVariant *parameter)
{
  restack (self, 1);
}

static void
lower_layer (SlStudio *self, GVariant *parameter)
{
  restack (self, -1);
}

static void
align (SlStudio *self, GVariant *edge)
{
  g_autoptr (GPtrArray) layers = sl_easel_edit_layers (get_easel (self));

  for (guint i = 0; i < layers->len; i++)
    sl_layer_align (layers->pdata[i], sl_easel_get_screen (get_easel (self)), g_variant_get_int32 (edge));
  sl_easel_commit (get_easel (self), _ ("Align Layer"), NULL);
}

static void
share (SlStudio *self, GVariant *parameter)
{
  sl_share_dialog_show (GTK_WIDGET (self), sl_easel_view_get_document (self));
}

static void
cut (SlStudio *self, GVariant *parameter)
{
  sl_studio_copy (self, NULL);
  sl_studio_delete (self, NULL);
}

static void
select_all (SlStudio *self, GVariant *parameter)
{
  sl_easel_set_tool (get_easel (self), SL_TOOL_SELECT);
  sl_picture_canvas_set_marquee (self->canvas, sl_screen_get_rect (sl_easel_get_screen (get_easel (self))));
}

static SlPage *
begin (SlStudio *self, const char *name)
{
  return sl_document_view_begin_on_page (SL_DOCUMENT_VIEW (self), name);
}

/* Selects @range afterwards. */
static void
end (SlStudio *self, SlFrameRange range)
{
  sl_document_view_end (SL_DOCUMENT_VIEW (self), NULL);
  sl_easel_choose_frames (get_easel (self), range.first + range.length - 1, range.first);
}

static void
add_frame (SlStudio *self, GVariant *parameter)
{
  SlFrameRange range = sl_easel_get_range (get_easel (self));
  SlFrameRange added = { range.first + range.length, 1 };
  SlPage *page = begin (self, _ ("Add Frame"));

  sl_page_duplicate_frames (page, (SlFrameRange){ added.first - 1, 1 });
  g_array_set_size (sl_page_edit_frame (page, added.first)->layers, 0);
  end (self, added);
}

static void
duplicate_frames (SlStudio *self, GVariant *parameter)
{
  SlFrameRange range = sl_easel_get_range (get_easel (self));

  sl_page_duplicate_frames (begin (self, _ ("Add Frame")), range);
  end (self, (SlFrameRange){ range.first + range.length, range.length });
}

static void
delete_frames (SlStudio *self, GVariant *parameter)
{
  SlFrameRange range = sl_easel_get_range (get_easel (self));

  sl_page_remove_frames (begin (self, _ ("Delete Frames")), range);
  end (self, (SlFrameRange){ range.first, 1 });
}

/* With one frame selected, it is for all of them. */
static void
reverse_frames (SlStudio *self, GVariant *parameter)
{
  SlFrameRange range = sl_easel_get_range (get_easel (self));
  SlPage *page = begin (self, _ ("Reverse Frames"));

  sl_page_reverse_frames (page, range.length > 1 ? range : (SlFrameRange){ 0, page->frames->len });
  end (self, range);
}

static void
move_frames (SlStudio *self, int offset)
{
  SlFrameRange range = sl_easel_get_range (get_easel (self));

  sl_page_move_frames (begin (self, _ ("Move Frames")), range, range.first + offset);
  end (self, (SlFrameRange){ range.first + offset, range.length });
}

static void
move_earlier (SlStudio *self, GVariant *parameter)
{
  move_frames (self, -1);
}

static void
move_later (SlStudio *self, GVariant *parameter)
{
  move_frames (self, 1);
}

static void
select_all_frames (SlStudio *self, GVariant *parameter)
{
  sl_easel_choose_frames (get_easel (self), sl_easel_get_page (get_easel (self))->frames->len - 1, 0);
}

static void
step_frame (SlStudio *self, GVariant *offset)
{
  guint n_frames = sl_easel_get_page (get_easel (self))->frames->len;
  guint position =
      (sl_easel_get_frame_position (get_easel (self)) + n_frames + g_variant_get_int32 (offset)) % n_frames;

  sl_easel_choose_frames (get_easel (self), position, position);
}

static void
toggle_back_and_forth (SlStudio *self, GVariant *parameter)
{
  SlPage *page = begin (self, _ ("Back and Forth"));

  page->goes_back_and_forth = !page->goes_back_and_forth;
  sl_document_view_end (SL_DOCUMENT_VIEW (self), NULL);
}

static void
play (SlStudio *self, GVariant *parameter)
{
  sl_timeline_set_playing (self->timeline, !sl_timeline_is_playing (self->timeline));
}

typedef enum
{
  CAN_PLAY = 1 << 0,
  HAS_LAYER = 1 << 1,
  HAS_SOMETHING = 1 << 2,
  HAS_PICTURE = 1 << 3,
  NOT_SEVERAL = 1 << 4,
  CAN_RAISE = 1 << 5,
  CAN_LOWER = 1 << 6,
  HAS_TIMERS = 1 << 7,
  HAS_FRAMES = 1 << 8,
  HAS_EARLIER = 1 << 9,
  HAS_LATER = 1 << 10,
  CAN_TURN_BACK = 1 << 11,
  IS_PAGE = 1 << 12,
} Conditions;

typedef struct
{
  const char *name;
  void (*run) (SlStudio *self, GVariant *parameter);
  /* All of them must hold. */
  Conditions needs;
  const char *parameter_type;
  /* For an action that takes no parameter, what is passed in its place. */
  int argument;
  gboolean keeps_playing;
} Command;

/* clang-format off */
static const Command commands[] = {
  { "tool", choose_tool, 0, "i", .keeps_playing = TRUE },
  { "swap-ink", swap_ink, .keeps_playing = TRUE },
  { "zoom-in", zoom, .argument = 1, .keeps_playing = TRUE },
  { "zoom-out", zoom, .argument = -1, .keeps_playing = TRUE },
  { "zoom-to-fit", zoom, .keeps_playing = TRUE },
  { "grid", toggle_grid, .keeps_playing = TRUE },
  { "onion-skin", toggle_onion_skin, HAS_FRAMES, .keeps_playing = TRUE },
  { "add", sl_studio_add_layer, 0, "s" },
  { "add-shared", sl_studio_add_shared_layer, 0, "s" },
  { "add-picture", add_picture },
  { "duplicate-layer", sl_studio_duplicate_layer, HAS_LAYER | NOT_SEVERAL },
  { "delete", sl_studio_delete, HAS_SOMETHING },
  { "raise", raise_layer, CAN_RAISE | NOT_SEVERAL },
  { "lower", lower_layer, CAN_LOWER | NOT_SEVERAL },
  { "align", align, HAS_LAYER, "i" },
  { "share", share, HAS_LAYER | NOT_SEVERAL },
  { "spread-settings", sl_studio_spread_settings, HAS_PICTURE | HAS_FRAMES },
  { "cut", cut, HAS_SOMETHING | NOT_SEVERAL },
  { "copy", sl_studio_copy, NOT_SEVERAL },
  { "paste", sl_studio_paste },
  { "select-all", select_all },
  { "add-frame", add_frame, HAS_TIMERS },
  { "duplicate-frames", duplicate_frames, HAS_TIMERS },
  { "delete-frames", delete_frames, HAS_FRAMES },
  { "reverse-frames", reverse_frames, HAS_FRAMES },
  { "move-earlier", move_earlier, HAS_EARLIER },
  { "move-later", move_later, HAS_LATER },
  { "select-all-frames", select_all_frames, HAS_FRAMES },
  { "previous-frame", step_frame, HAS_FRAMES, .argument = -1 },
  { "next-frame", step_frame, HAS_FRAMES, .argument = 1 },
  { "back-and-forth", toggle_back_and_forth, CAN_TURN_BACK, .keeps_playing = TRUE },
  { "play", play, CAN_PLAY, .keeps_playing = TRUE },
  { "import-frames", import_frames, HAS_TIMERS },
  { "export-gif", export_gif, IS_PAGE },
};

/* They hold wherever the focus is in the editor, unless a field takes the key. */
static const struct { const char *keys; const char *action; } shortcuts[] = {
  { "x", "picture.swap-ink" },
  { "Delete|BackSpace", "picture.delete" },
  { "<Control>d", "picture.duplicate-layer" },
  { "Page_Up", "picture.raise" },
  { "Page_Down", "picture.lower" },
  { "<Control>x", "picture.cut" },
  { "<Control>c", "picture.copy" },
  { "<Control>v", "picture.paste" },
  { "<Control>a", "picture.select-all" },
  { "n", "picture.duplicate-frames" },
  { "comma", "picture.previous-frame" },
  { "period", "picture.next-frame" },
  { "space", "picture.play" },
  { "Escape", "editor.leave-picture" },
};

/* clang-format on */

static void
on_command (GAction *action, GVariant *parameter, SlStudio *self)
{
  for (const Command *command = commands; command < commands + G_N_ELEMENTS (commands); command++)
    if (g_str_equal (command->name, g_action_get_name (action)) && sl_easel_view_is_editable (self))
      {
        g_autoptr (GVariant) argument =
            g_variant_ref_sink (parameter != NULL ? parameter : g_variant_new_int32 (command->argument));

        if (!command->keeps_playing)
          sl_timeline_set_playing (self->timeline, FALSE);
        sl_easel_flush (get_easel (self));
        command->run (self, argument);
      }
}

static Conditions
find_conditions (SlStudio *self)
{
  const SlProject *project = sl_document_view_get_project (SL_DOCUMENT_VIEW (self));
  SlEasel *easel = get_easel (self);
  const SlPage *page = sl_easel_get_page (easel);
  const SlLayer *layer = sl_easel_get_layer (easel);
  SlFrameRange range = sl_easel_get_range (easel);
  int position = sl_easel_get_layer_position (easel);
  Conditions holds = 0;

  holds |= layer != NULL ? HAS_LAYER | HAS_SOMETHING : 0;
  holds |= sl_picture_canvas_get_marquee (self->canvas).width > 0 ? HAS_SOMETHING : 0;
  holds |= layer != NULL && layer->type == SL_LAYER_IMAGE ? HAS_PICTURE : 0;
  holds |= sl_easel_count_chosen_layers (easel) <= 1 ? NOT_SEVERAL : 0;
  holds |= layer != NULL && position + 1 < (int) sl_easel_get_frame (easel)->layers->len ? CAN_RAISE : 0;
  holds |= position > 0 ? CAN_LOWER : 0;
  if (sl_easel_get_subject (easel)->type != SL_SUBJECT_NONE)
    return holds;

  holds |= IS_PAGE;
  holds |= sl_kit_has_timers (project->kit) ? HAS_TIMERS : 0;
  holds |= page->frames->len > 1 ? HAS_FRAMES : 0;
  holds |= range.first > 0 ? HAS_EARLIER : 0;
  holds |= range.first + range.length < page->frames->len ? HAS_LATER : 0;
  holds |= page->goes_back_and_forth || (page->frames->len > 2 && !sl_page_stays (page)) ? CAN_TURN_BACK : 0;
  holds |= sl_page_can_play (page) ? CAN_PLAY : 0;
  return holds;
}

static GSimpleAction *
find_action (SlStudio *self, const char *name)
{
  return G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self->actions), name));
}

void
sl_studio_update_actions (SlStudio *self)
{
  SlCanvasSettings settings = sl_picture_canvas_get_settings (self->canvas);
  Conditions holds;

  if (sl_easel_get_page (get_easel (self)) == NULL)
    return;

  holds = find_conditions (self);
  for (const Command *command = commands; command < commands + G_N_ELEMENTS (commands); command++)
    g_simple_action_set_enabled (find_action (self, command->name), (command->needs & ~holds) == 0);
  g_simple_action_set_state (find_action (self, "tool"),
                             g_variant_new_int32 (sl_easel_get_tool (get_easel (self))));
  g_simple_action_set_state (find_action (self, "grid"), g_variant_new_boolean (settings.shows_grid));
  g_simple_action_set_state (find_action (self, "onion-skin"),
                             g_variant_new_boolean (settings.shows_onion_skin));
  g_simple_action_set_state (
      find_action (self, "back-and-forth"),
      g_variant_new_boolean (sl_easel_get_page (get_easel (self))->goes_back_and_forth));
}

static GSimpleAction *
make_action (const Command *command)
{
  if (command->run == choose_tool)
    return g_simple_action_new_stateful (command->name, G_VARIANT_TYPE_INT32, g_variant_new_int32 (0));
  if (command->run == toggle_grid || command->run == toggle_onion_skin ||
      command->run == toggle_back_and_forth)
    return g_simple_action_new_stateful (command->name, NULL, g_variant_new_boolean (FALSE));
  return g_simple_action_new (
      command->name, command->parameter_type != NULL ? G_VARIANT_TYPE (command->parameter_type) : NULL);
}

void
sl_studio_init_actions (SlStudio *self)
{
  static const char *const tool_keys[SL_N_TOOLS] = { "v", "m", "p|b", "e", "f|g", "i", "t", "l", "r", "o" };
  GtkShortcutController *controller = GTK_SHORTCUT_CONTROLLER (gtk_shortcut_controller_new ());

  self->actions = g_simple_action_group_new ();
  for (const Command *command = commands; command < commands + G_N_ELEMENTS (commands); command++)
    {
      g_autoptr (GSimpleAction) action = make_action (command);

      g_signal_connect_object (action, "activate", G_CALLBACK (on_command), self, 0);
      g_action_map_add_action (G_ACTION_MAP (self->actions), G_ACTION (action));
    }

  for (int tool = 0; tool < SL_N_TOOLS; tool++)
    gtk_shortcut_controller_add_shortcut (
        controller, gtk_shortcut_new_with_arguments (gtk_shortcut_trigger_parse_string (tool_keys[tool]),
                                                     gtk_named_action_new ("picture.tool"), "i", tool));
  for (guint i = 0; i < G_N_ELEMENTS (shortcuts); i++)
    gtk_shortcut_controller_add_shortcut (
        controller, gtk_shortcut_new (gtk_shortcut_trigger_parse_string (shortcuts[i].keys),
                                      gtk_named_action_new (shortcuts[i].action)));
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (controller));
}

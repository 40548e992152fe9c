/* The timeline's menu of effects and transitions. */
#include "widgets/picture/sl-animate-button.h"

#include "project/expand/sl-poses.h"

#include <glib/gi18n.h>

/* A state that no item of the menu has. */
#define MIXED (-1)

struct _SlAnimateButton
{
  SlEaselView parent_instance;

  GSimpleActionGroup *actions;
};

enum
{
  ANIMATED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE (SlAnimateButton, sl_animate_button, SL_TYPE_EASEL_VIEW)

static void
set_effect (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  SlLayerEffect effect = CLAMP (g_variant_get_int32 (parameter), SL_LAYER_EFFECT_NONE, SL_LAYER_EFFECT_FADE);
  SlEasel *easel = sl_easel_view_get_easel (self);
  g_autoptr (GPtrArray) layers = NULL;

  if (!sl_easel_view_is_editable (self))
    return;

  sl_easel_flush (easel);
  layers = sl_easel_edit_layers (easel);
  for (guint i = 0; i < layers->len; i++)
    sl_layer_set_effect (layers->pdata[i], effect);
  sl_easel_commit (easel, _ ("Change Effect"), NULL);
  if (effect != SL_LAYER_EFFECT_NONE)
    g_signal_emit (self, signals[ANIMATED], 0);
}

static void
set_transition (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  SlTransitionType type = CLAMP (g_variant_get_int32 (parameter), SL_TRANSITION_NONE, SL_TRANSITION_FADE);
  SlPage *page;

  if (!sl_easel_view_is_editable (self))
    return;

  sl_easel_flush (sl_easel_view_get_easel (self));
  page = sl_document_view_begin_on_page (self, _ ("Change Transition"));
  for (guint i = 0; i < page->links->len; i++)
    sl_page_get_link (page, i)->transition.type = type;
  sl_document_view_end (self, NULL);

  if (type != SL_TRANSITION_NONE)
    sl_document_notify_user (sl_easel_view_get_document (self),
                             _ ("Select a link in the graph to change its direction and speed"));
}

static int
find_effect (const GPtrArray *layers)
{
  int found = MIXED;

  for (guint i = 0; i < layers->len; i++)
    {
      int effect = (int) ((const SlLayer *) layers->pdata[i])->effect;

      if (i > 0 && effect != found)
        return MIXED;
      found = effect;
    }
  return found;
}

static int
find_transition (const SlPage *page)
{
  int found = MIXED;

  for (guint i = 0; i < page->links->len; i++)
    {
      int type = (int) sl_page_get_link (page, i)->transition.type;

      if (i > 0 && type != found)
        return MIXED;
      found = type;
    }
  return found;
}

static void
show_action (SlAnimateButton *self, const char *name, gboolean is_enabled, int state)
{
  GSimpleAction *action = G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self->actions), name));

  g_simple_action_set_enabled (action, is_enabled);
  g_simple_action_set_state (action, g_variant_new_int32 (state));
}

static void
sl_animate_button_update (SlEaselView *view, SlEasel *easel)
{
  SlAnimateButton *self = SL_ANIMATE_BUTTON (view);
  const SlKit *kit = sl_document_view_get_project (SL_DOCUMENT_VIEW (self))->kit;
  g_autofree char *reason = g_strdup_printf (_ ("The %s has no timers"), kit->name);
  g_autoptr (GPtrArray) layers = sl_easel_list_layers (easel);
  const SlPage *page = sl_easel_get_page (easel);

  show_action (self, "effect", layers->len > 0, find_effect (layers));
  show_action (self, "transition", page->links->len > 0, find_transition (page));
  gtk_widget_set_sensitive (adw_bin_get_child (ADW_BIN (self)), sl_kit_has_timers (kit));
  gtk_widget_set_tooltip_text (GTK_WIDGET (self), sl_kit_has_timers (kit) ? NULL : reason);
}

static void
sl_animate_button_finalize (GObject *object)
{
  g_object_unref (SL_ANIMATE_BUTTON (object)->actions);

  G_OBJECT_CLASS (sl_animate_button_parent_class)->finalize (object);
}

static void
sl_animate_button_class_init (SlAnimateButtonClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = sl_animate_button_finalize;
  SL_EASEL_VIEW_CLASS (klass)->update = sl_animate_button_update;
  signals[ANIMATED] = g_signal_new ("animated", SL_TYPE_ANIMATE_BUTTON, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                    NULL, G_TYPE_NONE, 0);

  gtk_widget_class_set_template_from_resource (GTK_WIDGET_CLASS (klass),
                                               SL_UI_RESOURCE ("sl-animate-button"));
}

static void
sl_animate_button_init (SlAnimateButton *self)
{
  static const GActionEntry entries[] = {
    { "effect", set_effect, "i", "0" },
    { "transition", set_transition, "i", "0" },
  };

  self->actions = g_simple_action_group_new ();
  g_action_map_add_action_entries (G_ACTION_MAP (self->actions), entries, G_N_ELEMENTS (entries), self);
  gtk_widget_insert_action_group (GTK_WIDGET (self), "animate", G_ACTION_GROUP (self->actions));
  gtk_widget_init_template (GTK_WIDGET (self));
}

/* The header's switch for live download, with its state and its option. */
#include "app/sl-live-button.h"

#include "project/live/sl-live.h"
#include "protocol/live/sl-patch.h"
#include "widgets/sl-controls.h"

#include <glib/gi18n.h>

struct _SlLiveButton
{
  AdwBin parent_instance;

  GtkToggleButton *toggle;
  GtkStack *sign;
  GtkSpinner *spinner;
  GtkLabel *status;
  GtkProgressBar *progress;
  GtkCheckButton *shows_selection;

  SlConnection *connection;
  SlDocument *document;
  /* NULL while it is off. */
  SlLive *live;
  /* Why the latest build was not taken, or NULL. */
  GError *refusal;
  /* The user has been told that the controller is gone. */
  gboolean has_warned;
};

enum
{
  NOTICE,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE (SlLiveButton, sl_live_button, ADW_TYPE_BIN)

static void
notify_user (SlLiveButton *self, const char *text)
{
  g_signal_emit (self, signals[NOTICE], 0, text);
}

static void
show_state (SlLiveButton *self, const char *sign, const char *text)
{
  gtk_stack_set_visible_child_name (self->sign, sign);
  gtk_spinner_set_spinning (self->spinner, g_str_equal (sign, "busy"));
  gtk_label_set_text (self->status, text);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->toggle), text);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->toggle), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, text,
                                  -1);
}

static void
update (SlLiveButton *self)
{
  static const char *const signs[] = {
    [SL_LIVE_CONNECTING] = "busy", [SL_LIVE_SENDING] = "busy", [SL_LIVE_CURRENT] = "current",
    [SL_LIVE_WAITING] = "trouble", [SL_LIVE_STOPPED] = "off",
  };
  const SlLiveStatus *status = self->live != NULL ? sl_live_get_status (self->live) : NULL;
  g_autofree char *text = NULL;

  gtk_widget_set_visible (GTK_WIDGET (self->progress), status != NULL && status->state == SL_LIVE_SENDING);
  if (status == NULL)
    {
      show_state (self, "off", _ ("Download the project, and then each edit as it is made"));
      return;
    }

  gtk_progress_bar_set_fraction (self->progress, status->fraction);
  text = sl_live_status_describe (status);
  if (self->refusal != NULL)
    show_state (self, "trouble", self->refusal->message);
  else
    show_state (self, signs[status->state], text);
}

static void
stop (SlLiveButton *self)
{
  if (self->live == NULL)
    return;

  g_signal_handlers_disconnect_by_data (self->live, self);
  sl_live_stop (self->live);
  g_clear_object (&self->live);
  g_clear_error (&self->refusal);
  self->has_warned = FALSE;
}

void
sl_live_button_turn_off (SlLiveButton *self)
{
  gtk_toggle_button_set_active (self->toggle, FALSE);
}

static void
on_live_changed (SlLiveButton *self)
{
  const SlLiveStatus *status = sl_live_get_status (self->live);
  g_autofree char *text = sl_live_status_describe (status);

  if (status->state == SL_LIVE_STOPPED)
    {
      gboolean is_serious = status->is_behind;

      sl_live_button_turn_off (self);
      if (is_serious)
        sl_widget_show_message (GTK_WIDGET (self), _ ("Live Download Stopped"), text);
      else
        notify_user (self, _ ("Live is off, since the controller was needed for something else"));
      return;
    }

  if (status->state == SL_LIVE_WAITING && !self->has_warned)
    notify_user (self, _ ("Live is waiting for the controller"));
  if (status->state != SL_LIVE_SENDING)
    self->has_warned = status->state == SL_LIVE_WAITING;
  update (self);
}

static void
show_selection (SlLiveButton *self)
{
  const SlPage *page = self->live != NULL ? sl_document_get_selected_page (self->document) : NULL;

  if (page != NULL && gtk_check_button_get_active (self->shows_selection))
    sl_live_show (self->live, page->id);
}

/* Turns it off, saying why, if the kit cannot be changed live. */
static gboolean
check_kit (SlLiveButton *self)
{
  g_autoptr (GError) error = NULL;

  if (sl_kit_check_live (sl_document_get_project (self->document)->kit, &error))
    return TRUE;
  sl_live_button_turn_off (self);
  sl_widget_show_message (GTK_WIDGET (self), _ ("No Live Download for This Kit"), error->message);
  return FALSE;
}

static void
offer_build (SlLiveButton *self)
{
  gboolean was_refused = self->refusal != NULL;

  if (self->live == NULL || !check_kit (self))
    return;

  g_clear_error (&self->refusal);
  if (!sl_live_offer (self->live, sl_document_get_build (self->document), &self->refusal) && !was_refused)
    notify_user (self, self->refusal->message);
  update (self);
}

static void
on_toggled (SlLiveButton *self)
{
  stop (self);
  if (!gtk_toggle_button_get_active (self->toggle))
    {
      update (self);
      return;
    }

  self->live = sl_live_new (self->connection, SL_DOWNLOAD_CHANGES, FALSE);
  g_signal_connect_object (self->live, "changed", G_CALLBACK (on_live_changed), self, G_CONNECT_SWAPPED);
  show_selection (self);
  offer_build (self);
}

static void
unbind (SlLiveButton *self)
{
  if (self->document != NULL)
    g_signal_handlers_disconnect_by_data (self->document, self);
  g_clear_object (&self->document);
  g_clear_object (&self->connection);
}

void
sl_live_button_bind (SlLiveButton *self, SlConnection *connection, SlDocument *document)
{
  unbind (self);
  self->connection = g_object_ref (connection);
  self->document = g_object_ref (document);
  g_signal_connect_object (document, "changed", G_CALLBACK (offer_build), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "selection-changed", G_CALLBACK (show_selection), self,
                           G_CONNECT_SWAPPED);
  gtk_widget_set_visible (GTK_WIDGET (self), TRUE);
  offer_build (self);
}

static void
sl_live_button_dispose (GObject *object)
{
  stop (SL_LIVE_BUTTON (object));
  unbind (SL_LIVE_BUTTON (object));
  G_OBJECT_CLASS (sl_live_button_parent_class)->dispose (object);
}

static void
sl_live_button_class_init (SlLiveButtonClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = sl_live_button_dispose;
  signals[NOTICE] = g_signal_new ("notice", SL_TYPE_LIVE_BUTTON, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 1, G_TYPE_STRING);

  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-live-button"));
  gtk_widget_class_bind_template_child (widget_class, SlLiveButton, toggle);
  gtk_widget_class_bind_template_child (widget_class, SlLiveButton, sign);
  gtk_widget_class_bind_template_child (widget_class, SlLiveButton, spinner);
  gtk_widget_class_bind_template_child (widget_class, SlLiveButton, status);
  gtk_widget_class_bind_template_child (widget_class, SlLiveButton, progress);
  gtk_widget_class_bind_template_child (widget_class, SlLiveButton, shows_selection);
  gtk_widget_class_bind_template_callback (widget_class, on_toggled);
  gtk_widget_class_bind_template_callback (widget_class, show_selection);
}

static void
sl_live_button_init (SlLiveButton *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  update (self);
}

/* A bar that leads a first-time user from an empty project to a download. */
#include "app/sl-guide.h"

#include "app/sl-preferences.h"
#include "project/parts/menu/sl-menu.h"
#include "widgets/sl-controls.h"

#include <glib/gi18n.h>

typedef enum
{
  STEP_ADD,
  STEP_FILL,
  STEP_TRY,
  STEP_DOWNLOAD,
  N_STEPS,
} Step;

struct _SlGuide
{
  SlDocumentView parent_instance;

  GtkLabel *count;
  GtkLabel *advice;

  gboolean has_been_tried;
};

G_DEFINE_FINAL_TYPE (SlGuide, sl_guide, SL_TYPE_DOCUMENT_VIEW)

/* Enough to have something to step through. */
#define MIN_ITEMS 3

static const SlMenu *
find_menu (const SlProject *project)
{
  for (guint i = 0; i < project->pages->len; i++)
    if (sl_page_get_menu (sl_project_get_page (project, i)) != NULL)
      return sl_page_get_menu (sl_project_get_page (project, i));
  return NULL;
}

static gboolean
can_be_tried (const SlPage *page)
{
  if (sl_page_get_menu (page) != NULL)
    return sl_page_get_menu (page)->items->len >= MIN_ITEMS;
  return page->part != NULL || page->links->len > 0;
}

static Step
find_step (SlGuide *self, const SlProject *project)
{
  if (project->pages->len == 0)
    return STEP_ADD;
  for (guint i = 0; i < project->pages->len; i++)
    if (can_be_tried (sl_project_get_page (project, i)))
      return self->has_been_tried ? STEP_DOWNLOAD : STEP_TRY;
  return STEP_FILL;
}

static const char *
advise (const SlProject *project, Step step, gboolean has_errors)
{
  gboolean can_run_menu = sl_menu_get_enter_display (project->kit, project->kit->displays[0].number) != NULL;

  if (step == STEP_FILL && find_menu (project) != NULL)
    return _ ("Type at least three items, with Enter after each. Tab puts one inside the item above.");
  if (has_errors)
    return _ ("Something stands in the way. The problems at the bottom left say what to do.");
  if (step == STEP_ADD)
    return can_run_menu ? _ ("Add a menu. You type its items, and its pages are made for you.")
                        : _ ("Add a page, and type what its display should show.");
  if (step == STEP_FILL)
    return _ ("Drag from one of the page’s coloured dots to an empty place. That makes an arrow and the next "
              "page.");
  if (step == STEP_TRY)
    return _ ("Try it: click the switch at the top right. It does just what the real one will.");
  return _ ("Choose your port in the header bar, or leave “Emulator” there, and press Download.");
}

static void
show_step (SlGuide *self)
{
  SlDocumentView *view = SL_DOCUMENT_VIEW (self);
  Step step = find_step (self, sl_document_view_get_project (view));
  gboolean is_blocked = sl_build_has_errors (sl_document_get_build (sl_document_view_get_document (view)));
  g_autofree char *count = g_strdup_printf (_ ("Step %d of %d"), step + 1, N_STEPS);

  sl_label_show (self->count, count);
  sl_label_show (self->advice, advise (sl_document_view_get_project (view), step, is_blocked));
}

static void
sl_guide_update (SlDocumentView *view)
{
  if (gtk_widget_get_visible (GTK_WIDGET (view)))
    show_step (SL_GUIDE (view));
}

static void
on_fired (SlGuide *self, const char *page_id, SlTrigger trigger)
{
  SlDocumentView *view = SL_DOCUMENT_VIEW (self);

  if (trigger == SL_TRIGGER_TIMER || find_step (self, sl_document_view_get_project (view)) != STEP_TRY)
    return;
  self->has_been_tried = TRUE;
  sl_document_view_update (view);
}

void
sl_guide_begin (SlGuide *self)
{
  show_step (self);
  gtk_widget_set_visible (GTK_WIDGET (self), TRUE);
}

void
sl_guide_end (SlGuide *self)
{
  SlPreferences preferences = sl_preferences_load ();

  preferences.has_guide_ended = TRUE;
  sl_preferences_save (&preferences);
  gtk_widget_set_visible (GTK_WIDGET (self), FALSE);
}

static void
sl_guide_bound (SlDocumentView *view, SlDocument *document)
{
  gtk_widget_set_visible (GTK_WIDGET (view), sl_document_get_project (document)->pages->len == 0 &&
                                                 !sl_preferences_load ().has_guide_ended);
  g_signal_connect_object (sl_document_get_player (document), "fired", G_CALLBACK (on_fired), view,
                           G_CONNECT_SWAPPED);
}

static void
sl_guide_class_init (SlGuideClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  SL_DOCUMENT_VIEW_CLASS (klass)->bound = sl_guide_bound;
  SL_DOCUMENT_VIEW_CLASS (klass)->update = sl_guide_update;

  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-guide"));
  gtk_widget_class_bind_template_child (widget_class, SlGuide, count);
  gtk_widget_class_bind_template_child (widget_class, SlGuide, advice);
  gtk_widget_class_bind_template_callback (widget_class, sl_guide_end);
}

static void
sl_guide_init (SlGuide *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

/* The base of the widgets that show a panel at its cursor, and what they look up in the build. */
#include "widgets/parts/panel/sl-panel-view.h"

#include "project/render/sl-render.h"
#include "widgets/sl-palette.h"

typedef struct
{
  SlPanelCursor *cursor;
} SlPanelViewPrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE (SlPanelView, sl_panel_view, ADW_TYPE_BIN)

static SlPanelViewPrivate *
get_private (SlPanelView *self)
{
  return sl_panel_view_get_instance_private (self);
}

static void
sl_panel_view_finalize (GObject *object)
{
  g_clear_object (&get_private (SL_PANEL_VIEW (object))->cursor);

  G_OBJECT_CLASS (sl_panel_view_parent_class)->finalize (object);
}

static void
sl_panel_view_class_init (SlPanelViewClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = sl_panel_view_finalize;
}

static void
sl_panel_view_init (SlPanelView *self)
{
}

void
sl_panel_view_bind_all (GtkWidget *widget, SlPanelCursor *cursor)
{
  SlPanelViewClass *klass;

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    sl_panel_view_bind_all (child, cursor);
  if (!SL_IS_PANEL_VIEW (widget))
    return;

  klass = SL_PANEL_VIEW_GET_CLASS (widget);
  get_private (SL_PANEL_VIEW (widget))->cursor = g_object_ref (cursor);
  g_signal_connect_object (cursor, "changed", G_CALLBACK (klass->update), widget, G_CONNECT_SWAPPED);
  if (klass->bound != NULL)
    klass->bound (SL_PANEL_VIEW (widget), cursor);
}

SlPanelCursor *
sl_panel_view_get_cursor (SlPanelView *self)
{
  return get_private (self)->cursor;
}

const SlPage *
sl_panel_cursor_find_page (SlPanelCursor *self, const SlPanelKey *key, int state)
{
  const SlBuiltPage *built =
      sl_build_find_target (sl_document_get_build (sl_panel_cursor_get_document (self)),
                            sl_panel_cursor_get_page_id (self, key, state));

  return built != NULL ? built->page : NULL;
}

void
sl_pixel_view_show_key (SlPixelView *self, SlPanelCursor *cursor, guint display, const SlPanelKey *key,
                        int state)
{
  const SlProject *project = sl_panel_cursor_get_project (cursor);
  const SlScreen *screen = sl_kit_get_display (project->kit, display)->screen;
  const SlPage *page = key != NULL ? sl_panel_cursor_find_page (cursor, key, state) : NULL;
  g_autoptr (SlFrame) empty = NULL;

  if (page != NULL)
    {
      sl_pixel_view_set_frame (self, project, page, 0);
      return;
    }

  empty = sl_frame_new (0);
  sl_pixel_view_set_picture (self, screen, sl_frame_render (empty, screen),
                             sl_screen_get_light (screen, SL_LED_OFF));
}

const SlProblem *
sl_panel_cursor_find_problem (SlPanelCursor *self, const SlPanelKey *key)
{
  const GPtrArray *problems = sl_document_get_build (sl_panel_cursor_get_document (self))->problems;
  const char *id = sl_panel_cursor_get_card (self)->id;

  if (key != NULL)
    id = sl_id_join (id, key->id);

  for (guint i = 0; i < problems->len; i++)
    {
      const SlProblem *problem = problems->pdata[i];

      if (problem->page_id == id)
        return problem;
      if (key != NULL && problem->page_id != NULL && sl_id_get_inner (problem->page_id, id) != NULL)
        return problem;
    }
  return NULL;
}

const SlPanelKey *
sl_panel_cursor_find_stray_key (SlPanelCursor *self)
{
  const SlPanel *panel = sl_panel_cursor_get_panel (self);
  int position = sl_panel_find_stray_key (panel, sl_panel_cursor_get_project (self)->kit,
                                          sl_panel_cursor_get_selection (self)->bank);

  return position >= 0 && sl_panel_cursor_get_display (self) != 0 ? sl_panel_get_key (panel, position) : NULL;
}

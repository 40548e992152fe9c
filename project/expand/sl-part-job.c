/* What a kind of part works with while it turns one card into pages. */
#include "project/expand/sl-expand-private.h"
#include "project/model/sl-links.h"

#include <string.h>

const SlKit *
sl_part_job_get_kit (const SlPartJob *self)
{
  return self->kit;
}

const char *
sl_part_job_translate (const SlPartJob *self, const char *text)
{
  return sl_typecase_translate (&self->typecase, text);
}

const SlLink *
sl_part_job_get_exit (const SlPartJob *self, const char *port)
{
  int position = sl_page_find_port_link (self->card, port);

  return position >= 0 ? &g_array_index (self->exits, SlLink, position) : NULL;
}

static const SlComposition *
compose (SlPartJob *self, SlInks inks, const SlView *view)
{
  g_autofree char *view_key = sl_view_dup_key (view, self->style, &self->typecase);
  g_autofree char *key =
      g_strdup_printf ("%X %X %X %s", inks.foreground, inks.background, inks.accent, view_key);
  const SlComposition *known = sl_memo_lookup (self->memo, key);
  g_autoptr (SlStyle) tinted = NULL;
  SlComposition *composition;

  if (known != NULL)
    return known;

  tinted = sl_style_copy (self->style);
  tinted->inks = inks;
  composition = sl_compose (tinted, view, &self->typecase);
  sl_memo_insert (self->memo, key, composition, (GDestroyNotify) sl_composition_free, &view->drawing, 1);
  return composition;
}

static void
draw (SlPartJob *self, SlPage *page, SlInks inks, SlView view)
{
  SlMisfit misfit = { page };

  view.screen = sl_kit_get_display (self->kit, page->display)->screen;
  view.can_animate = sl_kit_has_timers (self->kit);
  if (self->on_view != NULL)
    {
      sl_page_add_frame (page, view.duration_ms);
      self->on_view (page, inks, &view, self->view_data);
      return;
    }

  misfit.composition = compose (self, inks, &view);
  misfit.row = view.value != NULL ? g_intern_string (view.widest_value) : NULL;

  for (guint i = 0; i < misfit.composition->frames->len; i++)
    g_ptr_array_add (page->frames, sl_frame_ref (misfit.composition->frames->pdata[i]));
  if (!sl_composition_is_sound (misfit.composition))
    g_array_append_val (self->misfits, misfit);
}

SlInks
sl_part_job_get_inks (const SlPartJob *self)
{
  return self->style->inks;
}

SlPage *
sl_part_job_add_page (SlPartJob *self, const char *id, const char *name, const SlDisplay *display,
                      const SlView *view)
{
  return sl_part_job_add_page_in (self, self->style->inks, id, name, display, view);
}

SlPage *
sl_part_job_add_page_in (SlPartJob *self, SlInks inks, const char *id, const char *name,
                         const SlDisplay *display, const SlView *view)
{
  SlPage *page = sl_page_new (id, display->number);

  page->name = name != NULL && *name != '\0' ? g_strdup (name) : NULL;
  page->wishes.owner = self->card->id;
  page->line = self->card->line;
  page->is_shown_by_host = self->card->is_shown_by_host;
  g_ptr_array_add (self->pages, page);

  if (view != NULL)
    draw (self, page, inks, *view);
  else
    sl_page_add_frame (page, 0);
  return page;
}

void
sl_part_job_add_entrance (SlPartJob *self, const char *name, const char *page_id)
{
  GPtrArray *ids = g_hash_table_lookup (self->entrances, name);

  if (ids == NULL)
    {
      ids = g_ptr_array_new ();
      g_hash_table_insert (self->entrances, (gpointer) name, ids);
    }
  g_ptr_array_add (ids, (gpointer) page_id);
}

void
sl_part_job_report (SlPartJob *self, SlSeverity severity, const char *code, const char *page_id, guint line,
                    const char *message)
{
  SlProblem *problem = sl_problem_list_add (self->problems, severity, code, NULL, "%s", message);

  problem->page_id = page_id;
  problem->line = line;
}

void
sl_page_add_link (SlPage *self, SlTrigger trigger, const char *target)
{
  SlLink link = { trigger, target, SL_DISPLAY_OF_TARGET };

  g_array_append_val (self->links, link);
}

static GArray *
list_exits (const SlProject *design, const SlPage *card)
{
  GArray *exits = g_array_copy (card->links);

  for (guint i = 0; i < exits->len; i++)
    g_array_index (exits, SlLink, i).display =
        sl_project_get_link_display (design, sl_page_get_link (card, i));
  return exits;
}

static gboolean
is_same_exit (const SlLink *a, const SlLink *b)
{
  return a->port == b->port && a->target == b->target && a->display == b->display &&
         memcmp (&a->transition, &b->transition, sizeof a->transition) == 0;
}

/* Where the card lies on the canvas makes no difference. */
static gboolean
is_same_card (const SlPage *a, const SlPage *b)
{
  return a->part == b->part && a->display == b->display && g_strcmp0 (a->name, b->name) == 0 &&
         a->is_shown_by_host == b->is_shown_by_host && a->line == b->line &&
         sl_page_get_frame (a, 0)->duration_ms == sl_page_get_frame (b, 0)->duration_ms;
}

static gboolean
still_holds (const SlPartJob *self, const SlPage *card, const GArray *exits)
{
  if (!is_same_card (self->card, card) || self->exits->len != exits->len)
    return FALSE;

  for (guint i = 0; i < exits->len; i++)
    if (!is_same_exit (&g_array_index (self->exits, SlLink, i), &g_array_index (exits, SlLink, i)))
      return FALSE;
  return TRUE;
}

static SlPartJob *
new_job (const SlProject *design, const SlPage *card, const SlTypecase *typecase, const SlMemo *previous_memo)
{
  SlPartJob *self = g_atomic_rc_box_new (SlPartJob);

  *self = (SlPartJob){
    .kit = design->kit,
    .card = sl_page_ref ((SlPage *) card),
    .style = sl_style_ref (sl_project_find_style (design, card->part->style)),
    .translation = typecase->translation != NULL ? sl_translation_ref (typecase->translation) : NULL,
    .exits = list_exits (design, card),
    .typecase = *typecase,
    .memo = sl_memo_new (previous_memo),
    .pages = g_ptr_array_new_with_free_func ((GDestroyNotify) sl_page_unref),
    .entrances = g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) g_ptr_array_unref),
    .problems = sl_problem_list_new (),
    .misfits = g_array_new (FALSE, FALSE, sizeof (SlMisfit)),
  };
  return self;
}

SlPartJob *
sl_part_job_run (const SlProject *design, const SlPage *card, const SlTypecase *typecase, SlPartJob *previous)
{
  g_autoptr (GArray) exits = list_exits (design, card);
  const SlStyle *style = sl_project_find_style (design, card->part->style);
  gboolean draws_alike = previous != NULL && previous->kit == design->kit && previous->style == style;
  SlPartJob *self;

  if (draws_alike && previous->translation == typecase->translation && still_holds (previous, card, exits))
    return g_atomic_rc_box_acquire (previous);

  self = new_job (design, card, typecase, draws_alike ? previous->memo : NULL);
  card->part->kind->expand (self, card);
  sl_memo_seal (self->memo);
  return self;
}

void
sl_part_job_survey (const SlProject *design, const SlPage *card, const SlTypecase *typecase, SlViewFunc func,
                    gpointer data)
{
  SlPartJob *self = new_job (design, card, typecase, NULL);

  self->on_view = func;
  self->view_data = data;
  card->part->kind->expand (self, card);
  sl_part_job_unref (self);
}

static void
clear_job (SlPartJob *self)
{
  sl_page_unref (self->card);
  sl_style_unref (self->style);
  g_clear_pointer (&self->translation, sl_translation_unref);
  g_array_unref (self->exits);
  sl_memo_free (self->memo);
  g_ptr_array_unref (self->pages);
  g_hash_table_unref (self->entrances);
  g_ptr_array_unref (self->problems);
  g_array_unref (self->misfits);
}

void
sl_part_job_unref (SlPartJob *self)
{
  g_atomic_rc_box_release_full (self, (GDestroyNotify) clear_job);
}

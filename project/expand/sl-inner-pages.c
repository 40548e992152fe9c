/* The pages inside a part as the user meets them. */
#include "project/expand/sl-inner-pages.h"

#include "project/model/sl-part.h"
#include "protocol/base/sl-hex.h"

#include <glib/gi18n.h>
#include <string.h>

/* Fewer are too likely to be the start of a word. */
#define MIN_ADDRESS_DIGITS 4

const char *
sl_page_get_mention (const SlPage *self)
{
  return self->wishes.owner != NULL ? self->id : sl_page_get_title (self);
}

static const SlPage *
find_card (const SlBuild *self, const char *id)
{
  return sl_project_find_card (sl_expansion_get_design (self->expansion), id);
}

/* A page that has gone goes by what is left of its id. NULL for a page or card of the user's. */
static const char *
get_inner_title (const SlBuild *self, const char *id)
{
  const SlPage *card = find_card (self, id);
  const SlBuiltPage *built;

  if (card == NULL || card->id == id)
    return NULL;

  built = sl_build_find_page (self, id);
  return built != NULL ? sl_page_get_title (built->page) : sl_id_get_inner (id, card->id);
}

char *
sl_build_dup_target_title (const SlBuild *self, const char *id)
{
  const char *outer = sl_page_get_title (find_card (self, id));
  const char *inner = get_inner_title (self, id);

  return inner != NULL ? g_strdup_printf ("%s › %s", outer, inner) : g_strdup (outer);
}

char *
sl_build_dup_arrow_label (const SlBuild *self, const char *id)
{
  const char *inner = get_inner_title (self, id);

  return inner != NULL ? g_strconcat ("› ", inner, NULL)
                       : g_strdup (sl_page_get_title (find_card (self, id)));
}

char *
sl_built_page_dup_whereabouts (const SlBuiltPage *self, const SlKit *kit)
{
  g_autofree char *display = sl_display_dup_label (sl_kit_get_display (kit, self->page->display));
  GString *text = g_string_new (NULL);

  if (self->page->wishes.owner != NULL)
    g_string_append_printf (text, "%s · ", self->page->id);
  g_string_append_printf (text, "%04X", sl_built_page_get_address (self));
  if (kit->n_displays > 1)
    g_string_append_printf (text, " · %s", display);
  return g_string_free (text, FALSE);
}

char *
sl_page_dup_part_summary (const SlPage *card)
{
  g_autofree char *contents = card->part->kind->summarize (card);

  return g_strdup_printf ("%s · %s", _ (card->part->kind->label), contents);
}

GPtrArray *
sl_build_list_inner_pages (const SlBuild *self, const char *card_id)
{
  GPtrArray *pages = g_ptr_array_new ();

  for (guint i = 0; i < self->n_pages; i++)
    if (self->pages[i].page->wishes.owner == card_id)
      g_ptr_array_add (pages, &self->pages[i]);
  return pages;
}

gboolean
sl_page_is_auxiliary (const SlPage *self)
{
  const char *owner = self->wishes.owner;

  return owner != NULL && sl_id_get_inner (self->id, owner) != NULL &&
         strchr (self->id + strlen (owner), ':') != NULL;
}

int
sl_build_find_exit (const SlBuild *self, const SlPage *card, const char *page_id, SlTrigger trigger)
{
  /* Here a link still leads straight to its target, and not to its transition. */
  const SlPage *page = sl_project_find_page (sl_expansion_get_unplayed_pages (self->expansion), page_id);

  for (guint i = 0; page != NULL && i < card->links->len; i++)
    {
      const SlLink *link = sl_page_get_link (card, i);
      const char *source = link->port != NULL ? sl_id_join (card->id, link->port) : card->id;
      const SlBuiltPage *target;

      if (link->trigger != trigger || (page_id != source && sl_id_get_inner (page_id, source) == NULL))
        continue;

      target = sl_build_find_target (self, link->target);
      if (target != NULL && sl_page_has_link (page, trigger, target->page->id))
        return (int) i;
    }

  return -1;
}

SlPageQuery
sl_page_query_parse (const char *text)
{
  SlPageQuery self = { g_strstrip (g_utf8_casefold (text, -1)) };

  if (strlen (self.folded) < MIN_ADDRESS_DIGITS ||
      !sl_hex_parse_number (self.folded, G_MAXUINT16, &self.address))
    self.address = 0;
  return self;
}

void
sl_page_query_clear (SlPageQuery *self)
{
  g_clear_pointer (&self->folded, g_free);
}

static gboolean
is_in (const SlPageQuery *self, const char *text)
{
  g_autofree char *folded = g_utf8_casefold (text, -1);

  return strstr (folded, self->folded) != NULL;
}

gboolean
sl_page_query_matches (const SlPageQuery *self, const SlBuiltPage *built)
{
  guint first = sl_built_page_get_address (built);

  if (*self->folded == '\0' || (first != 0 && self->address - first < built->n_addresses))
    return TRUE;
  if (built->page->wishes.owner == NULL)
    return sl_page_matches (built->page, self->folded);
  return is_in (self, built->page->id) || is_in (self, sl_page_get_title (built->page));
}

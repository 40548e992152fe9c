/* The pages inside a part as the user meets them: what they are called, and how they are found. */
#pragma once

#include "project/expand/sl-design.h"

/* How a page of a build is named in a list of events or addresses. One that was worked out goes by its id,
 * since its title is clear only inside its part. */
const char *sl_page_get_mention (const SlPage *self);

/* "Home", or "Pump › Speed", for anything that a link may lead to. */
char *sl_build_dup_target_title (const SlBuild *self, const char *id);
/* The same where there is little room: "Home", or "› Speed". */
char *sl_build_dup_arrow_label (const SlBuild *self, const char *id);
/* "main.speed · 0003", with the display on a kit that has several. A page of the user's has no id in it. */
char *sl_built_page_dup_whereabouts (const SlBuiltPage *self, const SlKit *kit);
/* "Menu · 7 items" */
char *sl_page_dup_part_summary (const SlPage *card);

/* The SlBuiltPages that were worked out from a card. */
GPtrArray *sl_build_list_inner_pages (const SlBuild *self, const char *card_id);
/* Whether a page that was worked out only serves others, as those of a transition or a second key do. */
gboolean sl_page_is_auxiliary (const SlPage *self);

/* The position of the link of @card that its page @page_id follows on @trigger; -1 if that stays inside. */
int sl_build_find_exit (const SlBuild *self, const SlPage *card, const char *page_id, SlTrigger trigger);

/* What was typed into a search field. */
typedef struct
{
  char *folded;
  /* 0 unless it reads as one. */
  guint address;
} SlPageQuery;

SlPageQuery sl_page_query_parse (const char *text);
void sl_page_query_clear (SlPageQuery *self);
/* An ordinary page is found by its texts as well. One inside a part is not, since it shows its neighbours'.
 */
gboolean sl_page_query_matches (const SlPageQuery *self, const SlBuiltPage *built);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (SlPageQuery, sl_page_query_clear)

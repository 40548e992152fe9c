/* The dots on the right edge of a page or a part's card, from which its links leave. */
#pragma once

#include "project/graph/sl-geometry.h"

typedef enum
{
  /* One of an ordinary page's triggers. */
  SL_OUTLET_TRIGGER,
  SL_OUTLET_TIMEOUT,
  /* An item that has a link. */
  SL_OUTLET_ITEM,
  /* It stands for all the items that have none, which would make a card far too long. */
  SL_OUTLET_OFFER,
} SlOutletType;

typedef struct
{
  SlOutletType type;
  SlTrigger trigger;
  /* An item's id, or NULL. */
  const char *port;
  /* It lasts as long as the page. */
  const char *label;
  /* On a card, the position of its link; otherwise, or without one, -1. */
  int link;
  /* From the card's corner. */
  SlPoint offset;
} SlOutlet;

/* SlOutlet, from the top down. */
GArray *sl_project_list_outlets (const SlProject *self, const SlPage *page);
/* The SlPorts of a card that could be given a link. */
GArray *sl_page_list_free_ports (const SlPage *self);
/* Whether a new link could leave the page by @trigger. */
gboolean sl_project_can_link_from (const SlProject *self, const SlPage *page, SlTrigger trigger);
/* That of the links of a card's items. */
SlTrigger sl_project_get_item_trigger (const SlProject *self, const SlPage *card);

/* What the link leaves by: "Top", "Timeout" or an item's label. */
const char *sl_page_get_link_label (const SlPage *self, const SlLink *link);
/* "Top of “Home”" */
char *sl_page_dup_link_name (const SlPage *self, const SlLink *link);
/* Those names for the links that lead into the set @ids from outside it. */
GPtrArray *sl_project_name_links_into (const SlProject *self, GHashTable *ids);

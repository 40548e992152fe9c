/* A part: something that is stored as what the user said, and whose pages are worked out from that.
 *
 * In a project it is a card, which is an SlPage with a `part`. The card has the part's id, label, display and
 * position, and the links that lead out of it. Its one frame is empty; that frame's duration is the part's
 * timeout. Like a page, a part is shared between versions, and is changed only through sl_page_edit_part().
 */
#pragma once

#include "project/model/sl-page.h"

/* These belong to the rooms above, which hand them to a kind's functions. */
typedef struct _SlPartJob SlPartJob;
typedef struct _SlPartReader SlPartReader;
typedef struct _SlPartWriter SlPartWriter;
typedef struct _SlElement SlElement;

/* Either function may be NULL. They may change what they are given only in a part that is being edited. */
typedef struct
{
  /* The text is never NULL. @page_id is the page that it is most at home on. A symbol, such as a unit, may be
   * translated but need not be. */
  void (*text) (char **text, const char *page_id, gboolean is_symbol, gpointer data);
  void (*frame) (SlFrame **frame, const char *page_id, gpointer data);
  gpointer data;
} SlPartVisitor;

/* A place on a card that a link can leave from. */
typedef struct
{
  const char *id;
  /* The part's. */
  const char *label;
} SlPort;

typedef struct
{
  /* The element in files, and the untranslated word for the window. */
  const char *id;
  const char *label;
  /* It is shown at power-up on each of its displays that has no chosen start, wherever it is in the list. */
  gboolean starts_by_itself;
  gboolean has_timeout;
  /* The card's display says where it shows. */
  gboolean has_display;

  /* An empty one, to be read into. */
  SlPart *(*make) (void);
  SlPart *(*copy) (const SlPart *self);
  void (*free) (SlPart *self);
  void (*visit) (const SlPage *card, const SlPartVisitor *visitor);
  /* The display of the page whose id is the card's, a dot and @name, or without a name of its first page;
   * NULL if the part makes no such page. */
  const SlDisplay *(*find_display) (const SlPage *card, const SlKit *kit, const char *name);
  /* Where the drawing of the page @page_id is kept, which holds NULL until one is begun; NULL if that page
   * can have none. It may be written to only in a part that is being edited. */
  SlFrame **(*locate_drawing) (const SlPage *card, const char *page_id);
  /* Adds an SlPort for everything that has a link, or could be given one. */
  void (*list_ports) (const SlPage *card, GArray *ports);
  /* How much is in it, for the user: "7 items". */
  char *(*summarize) (const SlPage *card);
  /* May be NULL. The card has been converted already; adds a sentence to @losses for what is lost. */
  void (*change_kit) (SlPage *card, const SlKit *from, const SlKit *to, GPtrArray *losses);

  void (*read) (SlPartReader *reader, const SlElement *node, SlPage *card);
  void (*write) (SlPartWriter *writer, const SlPage *card);
  void (*expand) (SlPartJob *job, const SlPage *card);
} SlPartKind;

/* The first member of each kind's own structure. */
struct _SlPart
{
  gatomicrefcount ref_count;
  const SlPartKind *kind;
  /* The interned id of a style of the project's, or of a built-in one. */
  const char *style;
};

void sl_part_init (SlPart *self, const SlPartKind *kind, const char *style);
SlPart *sl_part_ref (SlPart *self);
void sl_part_unref (SlPart *self);

/* Takes @part. */
SlPage *sl_page_new_card (const char *id, guint display, SlPart *part);
/* For a card that is being edited. */
SlPart *sl_page_edit_part (SlPage *self);

/* The position of the link that leaves by @port, or -1. */
int sl_page_find_port_link (const SlPage *self, const char *port);
/* SlPort; empty for an ordinary page. */
GArray *sl_page_list_ports (const SlPage *self);

/* The interned id of a page inside another thing: "main" and "speed" give "main.speed". */
const char *sl_id_join (const char *outer, const char *inner);
/* What follows @outer and a dot or colon in @id, or NULL if @id is not inside it. */
const char *sl_id_get_inner (const char *id, const char *outer);
/* @id as it is once @outer is called @new_outer. */
const char *sl_id_move (const char *id, const char *outer, const char *new_outer);

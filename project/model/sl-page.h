/* A page: a node of the graph, with its frames and links.
 *
 * Pages and frames are shared between the versions of a project, so they are changed only through the
 * pointers that the `edit` functions return. Ids are interned, and are compared as pointers.
 */
#pragma once

#include "project/model/sl-layer.h"
#include "protocol/kit/sl-kit.h"

/* A link shows its target on the target's own display unless it names another. */
#define SL_DISPLAY_OF_TARGET G_MAXUINT

typedef struct _SlPart SlPart;

typedef enum
{
  SL_TRANSITION_NONE,
  SL_TRANSITION_SLIDE,
  SL_TRANSITION_WIPE,
  SL_TRANSITION_FADE,
} SlTransitionType;

/* How one picture gives way to the next. A figure of 0 is the usual one. */
typedef struct
{
  SlTransitionType type;
  SlDirection direction;
  guint n_steps;
  guint step_ms;
} SlTransition;

typedef struct
{
  SlTrigger trigger;
  const char *target;
  guint display;
  /* Drawn as a short label rather than as an arrow. */
  gboolean is_stub;
  /* On a card, the item or key that it leaves from; NULL for the timeout, and on a page. */
  const char *port;
  SlTransition transition;
} SlLink;

typedef struct
{
  gatomicrefcount ref_count;
  /* 0 for a frame that stays. */
  guint duration_ms;
  /* SlLayer, bottom first. */
  GArray *layers;
  /* A template is shown in the colours of its style. */
  gboolean is_template;
  SlInks inks;

  /* The renderer's. */
  const SlScreen *rendered_for;
  GBytes *rendered;
  double lit_share;
} SlFrame;

/* What expansion asks of the compiler for a page. It is all zeros in a project that the user edits. */
typedef struct
{
  /* The page or card of the user's that it was worked out from, if it is not itself that page. */
  const char *owner;
  /* Neighbours in the project with the same row lie at ascending addresses, evenly spaced. */
  const char *row;
  /* It keeps room for so many addresses, so that it need not move when it comes to need them. */
  guint min_addresses;
  /* When its time is up, it starts again at this frame. */
  guint repeat_from;
  /* It is no fault if nothing leads to it or away from it, or if it stays lit. */
  gboolean is_optional;
} SlPageWishes;

typedef struct
{
  gatomicrefcount ref_count;
  const char *id;
  /* NULL if it goes by its id. */
  char *name;
  guint display;
  GPtrArray *frames;
  gboolean goes_back_and_forth;
  GArray *links;
  gboolean is_shown_by_host;
  /* A page on another display that whatever leads here shows as well, or NULL. */
  const char *companion;

  gboolean has_position;
  int x;
  int y;

  /* 0 for none. The compiler keeps to where it placed the page before, for each display that needs a copy. */
  guint pinned_address;
  guint16 placed_addresses[SL_N_DISPLAYS];

  guint8 led_on;
  guint8 led_off;
  /* The settings whose scope is an address, at index 0. */
  SlSetup *setup;

  /* Set if this is the card of a part; see sl-part.h. */
  SlPart *part;
  SlPageWishes wishes;

  /* The version 1 menu that made the page and the item that it stands for, or NULL. */
  const char *menu;
  const char *item;

  /* Where it was in the file that it came from, or 0. */
  guint line;
} SlPage;

SlFrame *sl_frame_new (guint duration_ms);
SlFrame *sl_frame_copy (const SlFrame *self);
SlFrame *sl_frame_ref (SlFrame *self);
void sl_frame_unref (SlFrame *self);
/* Takes what @layer owns. */
void sl_frame_add_layer (SlFrame *self, SlLayer layer);
void sl_frame_move_layer (SlFrame *self, guint from, guint to);
/* The position of the topmost layer of that type, or -1. */
int sl_frame_find_layer (const SlFrame *self, SlLayerType type);
/* Whether a layer that is shown has an effect. */
gboolean sl_frame_has_effects (const SlFrame *self);
/* Takes @layer, and puts it in place of the frame's picture, or else under everything but its background. */
void sl_frame_set_picture (SlFrame *self, SlLayer layer);

static inline SlLayer *
sl_frame_get_layer (const SlFrame *self, guint position)
{
  return &g_array_index (self->layers, SlLayer, position);
}

/* A page without frames; it needs one before it joins a project. */
SlPage *sl_page_new (const char *id, guint display);
SlPage *sl_page_copy (const SlPage *self);
SlPage *sl_page_ref (SlPage *self);
void sl_page_unref (SlPage *self);

const char *sl_page_get_title (const SlPage *self);
void sl_page_set_name (SlPage *self, const char *name);
void sl_page_set_position (SlPage *self, int x, int y);
/* Drops the pin and the remembered addresses. */
void sl_page_forget_addresses (SlPage *self);

/* Adds an empty frame at the end, and returns it. */
SlFrame *sl_page_add_frame (SlPage *self, guint duration_ms);
SlFrame *sl_page_edit_frame (SlPage *self, guint position);

static inline const SlFrame *
sl_page_get_frame (const SlPage *self, guint position)
{
  return self->frames->pdata[position];
}

static inline SlLink *
sl_page_get_link (const SlPage *self, guint position)
{
  return &g_array_index (self->links, SlLink, position);
}

gboolean sl_page_has_effects (const SlPage *self);

/* TRUE if the last frame has no duration, so that the page's timer never runs out. */
gboolean sl_page_stays (const SlPage *self);
gboolean sl_page_has_link (const SlPage *self, SlTrigger trigger, const char *target);

/* Whether the id, name or any text of the page holds @folded_query, which is case-folded. */
gboolean sl_page_matches (const SlPage *self, const char *folded_query);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlFrame, sl_frame_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlPage, sl_page_unref)

/* A page: a node of the graph, with its frames and links.
 *
 * Pages and frames are shared between the versions of a project, so they are changed only through the
 * pointers that the `edit` functions return. Ids are interned, and are compared as pointers.
 */
#pragma once

#include "project/model/sl-layer.h"
#include "protocol/sl-kit.h"

/* A link shows its target on the target's own display unless it names another. */
#define SL_DISPLAY_OF_TARGET G_MAXUINT

typedef struct
{
  SlTrigger trigger;
  const char *target;
  guint display;
  /* Drawn as a short label rather than as an arrow. */
  gboolean is_stub;
} SlLink;

typedef struct
{
  gatomicrefcount ref_count;
  /* 0 for a frame that stays. */
  guint duration_ms;
  /* SlLayer, bottom first. */
  GArray *layers;

  /* The renderer's. */
  const SlScreen *rendered_for;
  GBytes *rendered;
  double lit_share;
} SlFrame;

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

  /* The menu that made the page and the item that it stands for, or NULL. */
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

/* TRUE if the last frame has no duration, so that the page's timer never runs out. */
gboolean sl_page_stays (const SlPage *self);

/* Whether the id, name or any text of the page holds @folded_query, which is case-folded. */
gboolean sl_page_matches (const SlPage *self, const char *folded_query);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlFrame, sl_frame_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlPage, sl_page_unref)

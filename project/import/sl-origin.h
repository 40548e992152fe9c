/* Where a picture of a memory came from. */
#pragma once

#include "project/model/sl-layer.h"
#include "protocol/base/sl-work.h"
#include "protocol/kit/sl-memory.h"

typedef struct
{
  char *name;
  /* Draws `picture` on the display's screen. */
  SlLayer layer;
  GBytes *picture;
  /* SlProblems about the file, or NULL. */
  GPtrArray *warnings;
} SlOrigin;

static inline gpointer
sl_origin_make_key (const SlScreen *screen, guint address)
{
  return GUINT_TO_POINTER (screen->index << 16 | address);
}

/* From such a key to SlOrigin. */
GHashTable *sl_origin_table_new (void);
/* Loads pictures into @builder, an address each from @first_address on. A path that is NULL leaves its
 * address out. A picture of another size is an error unless it @fits. @origins may be NULL. */
gboolean sl_origins_load (const GPtrArray *paths, const SlDisplay *display, guint first_address,
                          gboolean fits, SlMemoryBuilder *builder, GHashTable *origins, const SlWork *work,
                          GError **error);
/* Moves to @warnings those of the @n_paths origins from @first_address on. */
void sl_origins_take_warnings (GHashTable *origins, const SlDisplay *display, guint first_address,
                               guint n_paths, GPtrArray *warnings);
/* Loads pictures into a memory that holds nothing else. */
SlMemory *sl_batch_load (const GPtrArray *paths, const SlKit *kit, const SlDisplay *display,
                         guint first_address, gboolean fits, GPtrArray *warnings, const SlWork *work,
                         GError **error);
/* An unlinked layer that draws a stored picture. */
SlLayer sl_layer_make_stored (const SlDisplay *display, GBytes *picture);

/* One version of what the user makes.
 *
 * A project is changed only by whoever made or copied it, and is constant once it is shared. Copies share
 * their pages, so the history can keep every version and a worker thread can save one.
 */
#pragma once

#include "project/model/sl-glyph-store.h"
#include "project/model/sl-page.h"
#include "project/model/sl-style.h"
#include "project/model/sl-translation.h"

typedef enum
{
  SL_NOTE_TEXT,
  SL_NOTE_GROUP,
} SlNoteType;

/* Something on the canvas that is only for people. A group holds whatever lies inside it. */
typedef struct
{
  const char *id;
  SlNoteType type;
  char *text;
  int x;
  int y;
  int width;
  int height;
} SlNote;

typedef struct _SlPageIndex SlPageIndex;

/* The outline that a version 1 file made some ordinary pages from. */
typedef struct
{
  const char *id;
  char *outline;
  guint display;
  gboolean wraps_around;
  /* 0 for no timeout. */
  guint timeout_ms;
} SlOldMenu;

typedef struct
{
  gatomicrefcount ref_count;
  const SlKit *kit;
  /* Ordinary pages, and the cards of parts. */
  GPtrArray *pages;
  /* The page that each display starts with; NULL for its first page. */
  const char *starts[SL_N_DISPLAYS];
  SlSetup *setup;
  /* How many keys the preview of a modular kit has in a row; 0 for the default. */
  guint n_columns;
  GArray *notes;
  GArray *old_menus;
  GPtrArray *styles;
  GPtrArray *translations;

  /* See sl-places.h. From id to SlPlacement, and from an alias to the id that it stands for. */
  GHashTable *placements;
  GHashTable *aliases;
  SlGlyphStore *glyphs;
  /* The comments of the file that it came from, which only project/file/ looks into; or NULL. */
  GPtrArray *remarks;

  /* Shared between versions until a page comes or goes. */
  SlPageIndex *index;
} SlProject;

SlProject *sl_project_new (const SlKit *kit);
SlProject *sl_project_copy (const SlProject *self);
SlProject *sl_project_ref (const SlProject *self);
void sl_project_unref (SlProject *self);

static inline const SlPage *
sl_project_get_page (const SlProject *self, guint position)
{
  return self->pages->pdata[position];
}

static inline SlNote *
sl_project_get_note (const SlProject *self, guint position)
{
  return &g_array_index (self->notes, SlNote, position);
}

static inline SlOldMenu *
sl_project_get_old_menu (const SlProject *self, guint position)
{
  return &g_array_index (self->old_menus, SlOldMenu, position);
}

static inline const SlStyle *
sl_project_get_style (const SlProject *self, guint position)
{
  return self->styles->pdata[position];
}

static inline const SlTranslation *
sl_project_get_translation (const SlProject *self, guint position)
{
  return self->translations->pdata[position];
}

/* These take an interned id or NULL, and return -1 or NULL if there is no such thing. */
int sl_project_locate_page (const SlProject *self, const char *id);
const SlPage *sl_project_find_page (const SlProject *self, const char *id);
SlNote *sl_project_find_note (const SlProject *self, const char *id);
SlOldMenu *sl_project_find_old_menu (const SlProject *self, const char *id);
const SlStyle *sl_project_find_style (const SlProject *self, const char *id);
const SlTranslation *sl_project_find_translation (const SlProject *self, const char *language);
/* The page with that id, or else the card of the part that the id lies inside, as "main.speed" does. */
const SlPage *sl_project_find_card (const SlProject *self, const char *id);
/* The display of the page that a link to @id would show; NULL if there is no such page. */
const SlDisplay *sl_project_find_target_display (const SlProject *self, const char *id);

guint sl_project_get_n_columns (const SlProject *self);
const SlDisplay *sl_project_get_display_of (const SlProject *self, const SlPage *page);
/* A page or a card; NULL if the display starts blank. */
const SlPage *sl_project_get_start (const SlProject *self, guint display);

/* An interned id that nothing in the project has, made from @name if that gives one, else from @fallback. */
const char *sl_project_make_id (const SlProject *self, const char *name, const char *fallback);

/* Takes @page, whose id must be new. */
void sl_project_take_page (SlProject *self, SlPage *page);
SlPage *sl_project_edit_page (SlProject *self, const char *id);
void sl_project_move_page_in_list (SlProject *self, const char *id, guint position);
/* Only takes it out of the list. Whatever names it is for the caller to mend. */
void sl_project_withdraw_page (SlProject *self, const char *id);
/* Also removes the links that led to them, and returns how many those were. @ids is a set. */
guint sl_project_remove (SlProject *self, GHashTable *ids);
/* Links and starts follow the page. */
void sl_project_change_id (SlProject *self, const char *id, const char *new_id);
/* Makes the links, starts, addresses and aliases of @id, and of the pages inside it, those of @new_id. */
void sl_project_redirect (SlProject *self, const char *id, const char *new_id);

/* Takes @style, in place of any with its id. */
void sl_project_take_style (SlProject *self, SlStyle *style);
SlStyle *sl_project_edit_style (SlProject *self, const char *id);
/* Adds the language if it is new. */
SlTranslation *sl_project_edit_translation (SlProject *self, const char *language);

/* These copy the text. */
void sl_project_add_note (SlProject *self, const SlNote *note);
void sl_project_set_old_menu (SlProject *self, const SlOldMenu *menu);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlProject, sl_project_unref)

/* How a part's pages look: templates, and the font and colours that they share.
 *
 * A template is an ordinary frame whose layers have a `slot` and a `row`. Styles are shared between the
 * versions of a project, and are changed only through sl_project_edit_style().
 */
#pragma once

#include "project/model/sl-page.h"

typedef enum
{
  /* A list with one of its rows current, or that row alone and large. */
  SL_TEMPLATE_ITEM,
  SL_TEMPLATE_VALUE,
  SL_TEMPLATE_CHOICE,
  /* The second key of a menu on pushbuttons. */
  SL_TEMPLATE_ENTER,
  SL_TEMPLATE_KEY,
  SL_TEMPLATE_KEY_ON,
  SL_N_TEMPLATE_ROLES,
} SlTemplateRole;

/* What becomes of a label that is too long for its place. */
typedef enum
{
  SL_OVERFLOW_SCROLL,
  SL_OVERFLOW_SHRINK,
} SlOverflow;

typedef struct
{
  gatomicrefcount ref_count;
  const char *id;
  /* The built-in style that supplies the templates for any screen that it has none for. */
  const char *base;

  /* These four are changed through project/style/sl-restyle.h, which takes the templates along. */
  const char *font;
  int size;
  gboolean is_bold;
  SlInks inks;

  SlOverflow overflow;
  /* Each is NULL or has a reference. */
  SlFrame *templates[SL_N_SCREENS][SL_N_TEMPLATE_ROLES];
} SlStyle;

/* Their words in files; both end in NULL. */
extern const char *const sl_template_role_ids[];
extern const char *const sl_overflow_ids[];

const char *sl_template_role_get_label (SlTemplateRole self);

/* It has no templates yet. */
SlStyle *sl_style_new (const char *id, const char *base);
SlStyle *sl_style_copy (const SlStyle *self);
SlStyle *sl_style_ref (const SlStyle *self);
void sl_style_unref (SlStyle *self);

/* Takes @frame. */
void sl_style_set_template (SlStyle *self, const SlScreen *screen, SlTemplateRole role, SlFrame *frame);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlStyle, sl_style_unref)

/* Sets aside more addresses than a page needs, where it must fit a variant of itself or keep step with a row.
 */
#include "project/compiler/sl-compiler-private.h"

void
sl_compiler_make_room_for (SlCompiler *self, const SlBuild *variant)
{
  for (SlBuiltPage *built = self->build->pages; built < self->build->pages + self->build->n_pages; built++)
    {
      const SlBuiltPage *other = sl_build_find_page (variant, built->page->id);

      if (other == NULL || sl_built_page_has_timing_of (built, other))
        continue;

      built->room = MAX (built->room, other->room);
      built->is_padded = TRUE;
      built->is_copied |= other->is_copied;
    }
}

/* Returns how many pages it has. */
static guint
form_row (SlBuiltPage *first, const SlBuiltPage *end)
{
  const char *row = first->page->wishes.row;
  guint length = 0;
  guint room = 0;

  for (; first + length < end && first[length].page->wishes.row == row; length++)
    room = MAX (room, first[length].room);

  for (guint i = 0; i < length; i++)
    {
      first[i].room = room;
      first[i].is_padded = TRUE;
      first[i].row_length = i == 0 ? length : 0;
    }
  return length;
}

void
sl_compiler_form_rows (SlCompiler *self)
{
  const SlBuiltPage *end = self->build->pages + self->build->n_pages;

  for (SlBuiltPage *built = self->build->pages; built < end;)
    built += built->page->wishes.row != NULL ? form_row (built, end) : 1;
}

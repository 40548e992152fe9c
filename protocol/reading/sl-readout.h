/* Reads a controller into a memory, or compares it with one. Nothing that it stores is changed, and it is
 * left running. */
#pragma once

#include "protocol/base/sl-work.h"
#include "protocol/line/sl-line.h"
#include "protocol/plan/sl-plan.h"

/* Addresses to read besides those that the start pages lead to; none if @first is 0. */
typedef struct
{
  guint first;
  guint last;
} SlAddressRange;

/* "0001-00FF", or one address. */
gboolean sl_address_range_parse (const char *text, SlAddressRange *range);
/* The kit that the controller's answer points to, or that @asked settles. @asked may be NULL. */
const SlKit *sl_identity_choose_kit (const SlIdentity *self, const SlKit *asked, GError **error);

SlMemory *sl_read_out (SlLine *line, const SlKit *kit, SlAddressRange range, const SlWork *work,
                       GError **error);

typedef struct
{
  SlPlan *plan;
  /* The SlWrites of the plan that the controller does not hold. */
  GPtrArray *writes;
  /* The ids of the settings that differ, and "start" if a start page does. */
  GPtrArray *settings;
} SlDifferences;

SlDifferences *sl_compare (SlLine *line, SlMemory *memory, const SlWork *work, GError **error);
void sl_differences_free (SlDifferences *self);

static inline gboolean
sl_differences_are_none (const SlDifferences *self)
{
  return self->writes->len + self->settings->len == 0;
}

/* The ids of the settings that the family cannot report; perhaps none. */
GStrv sl_kit_list_unreadable_settings (const SlKit *self);
/* A sentence that names them, or NULL. */
char *sl_kit_describe_unreadable_settings (const SlKit *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlDifferences, sl_differences_free)

/* Attribute blocks, and the tables that say what their bytes mean. */
#include "protocol/kit/sl-block.h"

const SlField *
sl_bank_find_field (const SlBank *self, SlFieldRole role)
{
  for (guint i = 0; i < self->n_fields; i++)
    if (self->fields[i].role == role)
      return &self->fields[i];

  return NULL;
}

const SlField *
sl_bank_find_link (const SlBank *self, SlTrigger trigger, guint display)
{
  for (guint i = 0; i < self->n_fields; i++)
    if ((self->fields[i].triggers & SL_TRIGGER_BIT (trigger)) && self->fields[i].display == display)
      return &self->fields[i];

  return NULL;
}

static int
locate (const SlBlock *self, const SlField *field)
{
  return field->offset < 0 ? self->size + field->offset : field->offset;
}

guint
sl_block_get (const SlBlock *self, const SlField *field)
{
  const guint8 *bytes = self->bytes + locate (self, field);

  return field->size == 2 ? bytes[0] << 8 | bytes[1] : bytes[0];
}

void
sl_block_set (SlBlock *self, const SlField *field, guint value)
{
  guint8 *bytes = self->bytes + locate (self, field);

  if (field->size == 2)
    *bytes++ = value >> 8;
  *bytes = value & 0xFF;
}

guint
sl_block_get_step_ms (const SlBlock *self, const SlBank *bank)
{
  const SlField *timer1 = sl_bank_find_field (bank, SL_FIELD_TIMER1);
  guint timer2;

  if (timer1 == NULL)
    return 0;

  timer2 = sl_block_get (self, sl_bank_find_field (bank, SL_FIELD_TIMER2));
  return sl_block_get (self, timer1) * (timer2 == 0 ? 256 : timer2);
}

guint
sl_block_get_last_address (const SlBlock *self, const SlBank *bank, guint address)
{
  return sl_block_get_step_ms (self, bank) > 0 ? sl_block_get (self, sl_bank_find_field (bank, SL_FIELD_END))
                                               : address;
}

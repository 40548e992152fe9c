/* The kit as it looks, showing what the emulator shows, with the controls that run it. */
#pragma once

#include "widgets/sl-document-view.h"

#define SL_TYPE_DEVICE_VIEW (sl_device_view_get_type ())

G_DECLARE_FINAL_TYPE (SlDeviceView, sl_device_view, SL, DEVICE_VIEW, SlDocumentView)

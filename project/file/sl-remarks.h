/* Keeps a file's comments through editing and saving. Each is tied to an element by that element's path of
 * ids, so it goes where the element goes. One whose element has gone moves to the end of what held that. */
#pragma once

#include "project/file/sl-xml.h"
#include "project/model/sl-project.h"

/* For SlProject.remarks; NULL if there are none. */
GPtrArray *sl_remarks_take_from (const SlXml *xml);

/* @saved is @project as the writer lays it out. */
GBytes *sl_remarks_put_back (const SlProject *project, GBytes *saved);

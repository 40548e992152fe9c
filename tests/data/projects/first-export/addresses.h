/* The address of each page. Written by Switchloom; edits will be lost. */

#ifndef SWITCHLOOM_ADDRESSES_H
#define SWITCHLOOM_ADDRESSES_H

#define PAGE_HOME 0x0001 /* home */
#define PAGE_SIZE 0x0002 /* size */

#endif

/* An Icarus plug-in. $fill_unknowns(scope, bit) sets every X in the variables below a scope. */

#include <stdlib.h>
#include <string.h>
#include <vpi_user.h>

static void fill_variable(vpiHandle variable, char bit) {
  s_vpi_value value = {.format = vpiBinStrVal};
  vpi_get_value(variable, &value);
  char *digits = strdup(value.value.str);
  for (char *unknown = strchr(digits, 'x'); unknown; unknown = strchr(unknown, 'x')) {
    *unknown = bit;
  }
  value.value.str = digits;
  vpi_put_value(variable, &value, NULL, vpiNoDelay);
  free(digits);
}

static void for_each(int kind, vpiHandle owner, void (*fill)(vpiHandle, char), char bit) {
  vpiHandle members = vpi_iterate(kind, owner);
  for (vpiHandle member; members && (member = vpi_scan(members));) {
    fill(member, bit);
  }
}

static void fill_memory(vpiHandle memory, char bit) {
  if (vpi_get(vpiType, memory) == vpiMemory) {
    for_each(vpiMemoryWord, memory, fill_variable, bit);
  }
}

static void fill_scope(vpiHandle scope, char bit) {
  if (vpi_get(vpiAutomatic, scope) != 1) {
    for_each(vpiReg, scope, fill_variable, bit);
    for_each(vpiMemory, scope, fill_memory, bit);
    for_each(vpiInternalScope, scope, fill_scope, bit);
  }
}

static PLI_INT32 fill_unknowns(PLI_BYTE8 *unused) {
  (void)unused;
  vpiHandle arguments = vpi_iterate(vpiArgument, vpi_handle(vpiSysTfCall, NULL));
  vpiHandle scope = vpi_scan(arguments);
  s_vpi_value bit = {.format = vpiIntVal};
  vpi_get_value(vpi_scan(arguments), &bit);
  vpi_free_object(arguments);
  fill_scope(scope, bit.value.integer ? '1' : '0');
  return 0;
}

static void register_task(void) {
  s_vpi_systf_data task = {.type = vpiSysTask, .tfname = "$fill_unknowns", .calltf = fill_unknowns};
  vpi_register_systf(&task);
}

void (*vlog_startup_routines[])(void) = {register_task, NULL};

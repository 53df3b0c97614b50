// SPDX-License-Identifier: GPL-2.0-only
/*
 * Raspberry Pi's overlay parameters. Each property of __overrides__ is a list
 * of a phandle and a string that says what to do to that node:
 *
 *   "prop"                 set a string; "name" renames the node
 *   "prop:4"               set the cell at byte 4 (. ; # for 8, 16 and 64 bits)
 *   "prop?", "prop!"       set or clear a boolean, or do the opposite
 *   any of them + "=text"  use that text in place of the parameter's value
 *   "+1-2=3!4"             with phandle 0: switch fragments on, off, or by the value
 *
 * Byte strings, look-up tables and values that follow the string are refused.
 * So are a missing number and one that does not fit, which a Pi lets through.
 */

#include <ctype.h>
#include <endian.h>
#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>

#include "dtparam.h"

/* In order of size: 1, 2, 4 and 8 bytes. */
static const char integer_marks[] = ".;:#";

struct param {
	void *fdt;
	const char *name;
	const char *value;	/* NULL when only the name was given */
	bool may_create;	/* A Pi creates or extends a property that is not there. */
};

static uint64_t parse_number(const struct param *param, int bytes)
{
	const char *text = param->value;
	uint64_t number;
	char *end;

	if (!text)
		errx(1, "%s: needs a number, as in %s=1", param->name, param->name);

	errno = 0;
	number = strtoull(text, &end, 0);
	if (!isdigit((unsigned char)*text) || *end)
		errx(1, "%s: '%s' is not a whole number of 0 or more", param->name, text);
	if (errno || (bytes < 8 && number >> (8 * bytes)))
		errx(1, "%s: %s does not fit in %d bits", param->name, text, 8 * bytes);
	return number;
}

static bool parse_bool(const struct param *param)
{
	static const char * const words[] = { "n", "y", "no", "yes", "off", "on", "false", "true" };

	if (!param->value)
		return true;
	if (isdigit((unsigned char)*param->value))
		return parse_number(param, 8);

	for (size_t i = 0; i < sizeof(words) / sizeof(*words); i++)
		if (!strcmp(param->value, words[i]))
			return i % 2;
	errx(1, "%s: '%s' is neither on nor off", param->name, param->value);
}

static void switch_fragments(const struct param *param, const char *list)
{
	while (*list) {
		char op = *list, *end, name[32];
		int fragment, body;
		bool on;

		if (!strchr("+-=!", op) || !isdigit((unsigned char)list[1]))
			errx(1, "%s: bad fragment list at '%s'", param->name, list);

		snprintf(name, sizeof(name), "fragment@%lu", strtoul(list + 1, &end, 0));
		list = end;
		fragment = fdt_subnode_offset(param->fdt, 0, name);
		if (fragment < 0)
			errx(1, "%s: the overlay has no %s", param->name, name);

		if (op == '+' || op == '-')
			on = op == '+';
		else
			on = parse_bool(param) == (op == '=');

		body = fdt_subnode_offset(param->fdt, fragment, on ? "__dormant__" : "__overlay__");
		if (body >= 0)
			tree_rename(param->fdt, body, on ? "__overlay__" : "__dormant__");
	}
}

static void set_unit_address(void *fdt, int node, uint64_t address)
{
	const char *old = fdt_get_name(fdt, node, NULL);
	const char *at = strchr(old, '@');
	char name[PATH_SIZE];

	if (!at)
		return;
	snprintf(name, sizeof(name), "%.*s@%x", (int)(at - old), old, (unsigned int)address);
	tree_rename(fdt, node, name);
}

static void set_integer(const struct param *param, int node, const char *prop, const char *where)
{
	int bytes = 1 << (strchr(integer_marks, *where) - integer_marks);
	uint64_t number = parse_number(param, bytes);
	uint64_t big_endian = htobe64(number);
	bool is_reg = !strcmp(prop, "reg");
	int offset = atoi(where + 1);
	char *data;
	int len;

	if (offset < 0 || offset > TREE_SIZE)
		errx(1, "%s: bad offset in '%s%s'", param->name, prop, where);
	if (!fdt_getprop(param->fdt, node, prop, &len))
		len = 0;

	/* Without the property, "reg" only renames the node. */
	if (len < offset + bytes && !is_reg) {
		if (!param->may_create)
			errx(1, "%s: %s has no %s with a byte %d", param->name,
			     fdt_get_name(param->fdt, node, NULL), prop, offset);
		for (; len < offset + bytes; len++)
			must(fdt_appendprop(param->fdt, node, prop, "", 1));
	}

	data = fdt_getprop_w(param->fdt, node, prop, NULL);
	if (len >= offset + bytes)
		memcpy(data + offset, (char *)&big_endian + sizeof(big_endian) - bytes, bytes);
	if (is_reg && !offset)
		set_unit_address(param->fdt, node, number);
}

static void set_bool(const struct param *param, int node, const char *prop, bool present)
{
	int len;
	bool exists = fdt_getprop(param->fdt, node, prop, &len);

	if (exists && len)
		errx(1, "%s: %s is not a boolean property", param->name, prop);

	if (present)
		must(fdt_setprop_empty(param->fdt, node, prop));
	else if (exists)
		must(fdt_delprop(param->fdt, node, prop));
}

static void set_string(const struct param *param, int node, const char *prop)
{
	const char *text = param->value;

	if (!strcmp(prop, "status")) {
		if (!text || (strcmp(text, "okay") && strcmp(text, "disabled")))
			text = parse_bool(param) ? "okay" : "disabled";
	} else if (!text) {
		errx(1, "%s: needs a value", param->name);
	}

	if (!strcmp(prop, "name"))
		tree_rename(param->fdt, node, text);
	else if (param->may_create || fdt_getprop(param->fdt, node, prop, NULL))
		must(fdt_setprop_string(param->fdt, node, prop, text));
	else
		errx(1, "%s: %s has no %s", param->name,
		     fdt_get_name(param->fdt, node, NULL), prop);
}

static void set_property(struct param param, uint32_t phandle, const char *action)
{
	int node = fdt_node_offset_by_phandle(param.fdt, phandle);
	const char *mark = action + strcspn(action, ".;:#?![{=");
	const char *prop = strndupa(action, mark - action);
	const char *literal = strchr(mark, '=');

	if (node < 0)
		errx(1, "%s: '%s' is aimed at a node outside the overlay", param.name, action);
	if (strpbrk(mark, "[{") || (literal && !literal[1]))
		errx(1, "%s: the form '%s' is not supported", param.name, action);
	if (literal)
		param.value = literal + 1;

	if (!*mark || *mark == '=')
		set_string(&param, node, prop);
	else if (*mark == '?' || *mark == '!')
		set_bool(&param, node, prop, parse_bool(&param) == (*mark == '?'));
	else
		set_integer(&param, node, prop, mark);
}

[[noreturn]] static void refuse_unknown(const void *fdt, int table, const char *name)
{
	int prop;

	warnx("unknown parameter '%s'", name);
	if (table < 0)
		exit(1);

	fputs("The overlay takes:", stderr);
	fdt_for_each_property_offset(prop, fdt, table) {
		fdt_getprop_by_offset(fdt, prop, &name, NULL);
		fprintf(stderr, " %s", name);
	}
	fputc('\n', stderr);
	exit(1);
}

static void apply(const struct param *param)
{
	/* The list would move under our own edits. */
	void *before = tree_clone(param->fdt);
	int table = fdt_path_offset(before, "/__overrides__");
	int len;
	const char *list = fdt_getprop(before, table, param->name, &len);

	if (!list)
		refuse_unknown(before, table, param->name);

	for (const char *end = list + len; list < end;) {
		const char *action = list + sizeof(fdt32_t);
		fdt32_t phandle;

		if (action >= end || !memchr(action, 0, end - action))
			errx(1, "%s: its entry in __overrides__ is cut short", param->name);

		memcpy(&phandle, list, sizeof(phandle));
		if (phandle)
			set_property(*param, fdt32_to_cpu(phandle), action);
		else
			switch_fragments(param, action);
		list = action + strlen(action) + 1;
	}
	free(before);
}

void param_apply(void *fdt, const char *name, const char *value)
{
	apply(&(struct param){ .fdt = fdt, .name = name, .value = value, .may_create = true });
}

/* Exits unless every parameter changes only properties and fragments that exist. */
void param_check_all(const void *fdt)
{
	int table = fdt_path_offset(fdt, "/__overrides__");
	int prop;

	if (table < 0)
		return;

	fdt_for_each_property_offset(prop, fdt, table) {
		struct param param = { .fdt = tree_clone(fdt), .value = "1" };

		fdt_getprop_by_offset(fdt, prop, &param.name, NULL);
		apply(&param);
		free(param.fdt);
	}
}

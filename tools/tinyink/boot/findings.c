// SPDX-License-Identifier: GPL-2.0-only
/* Lists of what is wrong, each with its remedy */
#include "config.h"

void findings_join(struct finding **list, struct finding *more)
{
	while (*list)
		list = &(*list)->next;
	*list = more;
}

void findings_add(struct finding **list, enum severity severity, const char *what,
		  const char *remedy)
{
	struct finding *finding = allocate(1, sizeof(*finding));

	*finding = (struct finding){ NULL, severity, what, remedy };
	findings_join(list, finding);
}

const struct finding *findings_first(const struct finding *finding, enum severity severity)
{
	while (finding && finding->severity != severity)
		finding = finding->next;

	return finding;
}

void findings_print(const struct finding *finding)
{
	for (; finding; finding = finding->next) {
		if (finding->severity == REMARK)
			printf("%s. %s\n", finding->what, finding->remedy);
		else
			warnx("warning: %s. %s", finding->what, finding->remedy);
	}
}

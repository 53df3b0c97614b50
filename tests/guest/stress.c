// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: stress SEED OPERATIONS FAULT...
 *
 * Does at random all that clients, owners and bad wires can do to spi0.0, and
 * checks after each quiet spell that the glass shows the last frame. With
 * LATE_OVERLAY set, it also removes the overlay, which only the debug kernel can.
 */
#include <drm_fourcc.h>
#include <err.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/fb.h>
#include <poll.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>
#include <xf86drm.h>

#include "kms.h"

#define SYS		"/sys/bus/spi/devices/spi0.0/"
#define DRIVER		"/sys/bus/spi/drivers/tinyink/"
#define LIMIT_MS	600000
#define ARRAY_SIZE(a)	(sizeof(a) / sizeof(*(a)))

static struct kms kms;
static struct kms_buffer buffer;
static uint32_t *kms_picture, *expected, *scratch, *fb_map;
static int fb, width, height, fault_count;
static size_t size;
static char **faults;
static bool epaper, faulty;
static unsigned int operation, checks, taken;

/* What was done since the last check, to tell if the next one fails */
static FILE *recent;
static char *recent_text;
static size_t recent_len;

static unsigned int roll(unsigned int sides)
{
	return random() % sides;
}

static void must(bool held, const char *what)
{
	if (!held)
		err(1, "operation %u: %s", operation, what);
}

static bool put(const char *path, const char *format, ...)
{
	int fd = open(path, O_WRONLY);
	va_list args;
	bool written;

	va_start(args, format);
	written = vdprintf(fd, format, args) > 0;
	va_end(args);
	close(fd);

	fprintf(recent, "  %s%s: ", written ? "" : "refused by ", path);
	va_start(args, format);
	vfprintf(recent, format, args);
	va_end(args);
	fputc('\n', recent);
	return written;
}

static void ask_board(const char *line, void *answer, size_t len)
{
	int fd = open("/dev/sim-board", O_RDWR);

	must(dprintf(fd, "%s", line) > 0 && read(fd, answer, len) == (ssize_t)len, line);
	close(fd);
}

static void pause_a_while(void)
{
	static const unsigned int longest_ms[] = { 2, 30, 400, 3000 };

	usleep(roll(1000 * longest_ms[roll(ARRAY_SIZE(longest_ms))]));
}

/* Black and white noise, which every format and every panel shows exactly */
static drmModeClip scribble(uint32_t *picture, bool all)
{
	int left = all ? 0 : roll(width), top = all ? 0 : roll(height);
	drmModeClip area = { left, top, all ? width : left + 1 + (int)roll(width - left),
			     all ? height : top + 1 + (int)roll(height - top) };
	uint32_t noise = random();

	for (int y = area.y1; y < area.y2; y++) {
		for (int x = area.x1; x < area.x2; x++) {
			noise = noise * 1664525 + 1013904223;
			picture[y * width + x] = noise >> 31 ? 0xffffff : 0;
		}
	}
	return area;
}

static void kms_new_buffer(void)
{
	static const char formats[][5] = {
		"XR24", "AR24", "RG16", "RGB8", "R8  ", "R1  ", "C8  ", "C4  "
	};
	struct kms_layout layout = { .margin = roll(9), .skew = roll(4), .imported = !roll(8) };
	struct kms_buffer old = buffer;

	memcpy(&layout.format, formats[roll(ARRAY_SIZE(formats))], 4);
	must(!kms_buffer_create(&kms, &buffer, &layout), "a new buffer");
	scribble(kms_picture, true);
	kms_buffer_load(&kms, &buffer, kms_picture);
	must(!kms_set(&kms, &buffer), "SETCRTC");
	if (old.fb)
		kms_buffer_destroy(&kms, &old);
	memcpy(expected, kms_picture, size);
}

static void kms_change(void)
{
	drmModeClip clips[64], *area = clips;
	int count = 1 + roll(ARRAY_SIZE(clips)), margin;

	if (!buffer.fb)
		kms_new_buffer();
	margin = buffer.layout.margin;
	*area = scribble(kms_picture, false);
	*area = (drmModeClip){ area->x1 + margin, area->y1 + margin, area->x2 + margin,
			       area->y2 + margin };
	for (int i = 1; i < count; i++)
		clips[i] = (drmModeClip){ 5000 + i, 5000, 6000, 6000 };
	kms_buffer_load(&kms, &buffer, kms_picture);

	if (roll(2))
		must(!drmModeDirtyFB(kms.fd, buffer.fb, clips, count), "DIRTYFB");
	else
		must(!kms_flip(&kms, &buffer) && !kms_wait_flip(&kms), "a flip");
	memcpy(expected, kms_picture, size);
}

static void kms_leave(void)
{
	if (buffer.fb)
		munmap(buffer.map, buffer.size);
	buffer.fb = 0;
	close(kms.fd);
}

static void kms_restart(void)
{
	kms_leave();
	must(!kms_open(&kms, "spi0.0"), "opening the card");
}

static void kms_blink(void)
{
	if (!buffer.fb)
		kms_new_buffer();
	must(!kms_dpms(&kms, false), "DPMS off");
	pause_a_while();
	must(!kms_dpms(&kms, true), "DPMS on");
}

/* Its present value, another that it allows, or nonsense */
static uint64_t any_value(const drmModePropertyRes *property, uint64_t present)
{
	static const size_t blob_sizes[] = {
		1, 8, 16, sizeof(drmModeModeInfo), 255 * 8, 256 * 8, 1024 * 8
	};
	static const uint64_t nonsense[] = { 0, 1, 2, 77, 1 << 16, INT32_MAX, UINT32_MAX, -1ULL };
	uint32_t blob = 0;

	if (!roll(3))
		return present;
	if (roll(3) && property->flags & DRM_MODE_PROP_BLOB) {
		drmModeCreatePropertyBlob(kms.fd, kms_picture,
					  blob_sizes[roll(ARRAY_SIZE(blob_sizes))], &blob);
		return blob;
	}
	if (roll(2) && property->count_values)
		return property->values[roll(property->count_values)];
	return nonsense[roll(ARRAY_SIZE(nonsense))];
}

/* Adds one in @odds of the properties of @object to @together, and sets one in @odds alone. */
static void set_properties(uint32_t object, drmModeAtomicReq *together, unsigned int odds)
{
	drmModeObjectProperties *all = drmModeObjectGetProperties(kms.fd, object, 0);

	for (uint32_t i = 0; i < all->count_props; i++) {
		drmModePropertyRes *property = drmModeGetProperty(kms.fd, all->props[i]);
		uint64_t value = any_value(property, all->prop_values[i]);

		if (!roll(odds))
			taken += !drmModeObjectSetProperty(kms.fd, object, 0, all->props[i], value);
		else if (!roll(odds))
			drmModeAtomicAddProperty(together, object, all->props[i], value);
		drmModeFreeProperty(property);
	}
	drmModeFreeObjectProperties(all);
}

/* Whatever was taken or refused, the next client must be able to draw. */
static void kms_properties(void)
{
	drmModeAtomicReq *together = drmModeAtomicAlloc();
	unsigned int odds = 1 + roll(12);
	drmModePlaneRes *planes;

	if (roll(2))
		kms_new_buffer();
	else
		must(!drmModeSetCrtc(kms.fd, kms.crtc, 0, 0, 0, NULL, 0, NULL), "CRTC off");
	must(!drmSetClientCap(kms.fd, DRM_CLIENT_CAP_ATOMIC, 1), "the atomic interface");
	planes = drmModeGetPlaneResources(kms.fd);
	set_properties(kms.crtc, together, odds);
	set_properties(kms.connector, together, odds);
	set_properties(planes->planes[0], together, odds);
	taken += !drmModeAtomicCommit(kms.fd, together, roll(2) * DRM_MODE_ATOMIC_ALLOW_MODESET,
				      NULL);
	drmModeAtomicFree(together);
	drmModeFreePlaneResources(planes);

	kms_restart();
	kms_new_buffer();
}

static void fb_draw(void)
{
	scribble(expected, !roll(3));
	if (roll(2))
		memcpy(fb_map, expected, size);
	else
		must(pwrite(fb, expected, size, 0) == (ssize_t)size, "write()");
}

static void fb_pan(struct fb_var_screeninfo *screen, unsigned int page)
{
	memcpy((char *)fb_map + page * size, expected, size);
	screen->yoffset = page * height;
	must(!ioctl(fb, FBIOPAN_DISPLAY, screen), "a pan");
}

/* Ends on the first page, where fb_draw() draws. */
static void fb_flip(void)
{
	struct fb_var_screeninfo screen;

	must(!ioctl(fb, FBIOGET_VSCREENINFO, &screen), "reading the mode");
	screen.yres_virtual = 2 * height;
	must(!ioctl(fb, FBIOPUT_VSCREENINFO, &screen), "asking for a second page");
	scribble(expected, false);
	fb_pan(&screen, 1);
	must(!ioctl(fb, FBIO_WAITFORVSYNC, &(int){ 0 }), "waiting for vsync");
	scribble(expected, false);
	fb_pan(&screen, 0);
}

static void fb_blink(void)
{
	must(!ioctl(fb, FBIOBLANK, FB_BLANK_POWERDOWN), "blanking");
	pause_a_while();
	must(!ioctl(fb, FBIOBLANK, FB_BLANK_UNBLANK), "unblanking");
}

static void use_console(void)
{
	must(put(SYS "console", "1") && put("/dev/tty1", "operation %u\n", operation), "console");
	pause_a_while();
	must(put(SYS "console", "0"), "console");
	fb_draw();
}

/* Some values are nonsense, and no panel has all of these attributes. */
static void change_setting(void)
{
	static const struct {
		const char *path, *values[6];
	} settings[] = {
		{ SYS "waveform", { "auto", "auto", "full", "fast", "partial", "grey" } },
		{ SYS "dither", { "auto", "none", "ordered", "diffusion", "", "None" } },
		{ SYS "border", { "black", "white", "red", "orange", "pink", "0" } },
		{ SYS "full_every", { "0", "1", "5", "100", "-1", "4294967296" } },
		{ SYS "min_interval_ms", { "0", "0", "500", "20000", "1e3", "999999999" } },
		{ SYS "burst", { "1", "2", "5", "1000", "0", "five" } },
		{ SYS "saturation", { "0", "50", "100", "101", "5 0", "%" } },
		{ SYS "lightness", { "0", "50", "100", "101", "-1", "" } },
		{ SYS "speed", { "0", "2", "2.5", "6", "6.01", "." } },
		{ SYS "grey_levels", { "4", "8", "16", "32", "64", "5" } },
		{ SYS "refresh", { "full", "full", "clean", "partial", "1", "fullclean" } },
		{ "/sys/class/backlight/spi0.0/brightness", { "1", "7", "16", "17", "-1", "x" } },
	};
	unsigned int i = roll(ARRAY_SIZE(settings));

	put(settings[i].path, "%s\n", settings[i].values[roll(6)]);
}

static void check_glass(void)
{
	unsigned int wrong = 0;
	char high_voltage;

	ask_board("glass", scratch, size);
	for (int i = 0; i < width * height; i++)
		wrong += scratch[i] != expected[i];
	fflush(recent);
	if (wrong)
		errx(1, "operation %u: %u pixels of the glass are wrong, after\n%.*s",
		     operation, wrong, (int)recent_len, recent_text);
	rewind(recent);
	ask_board("get high-voltage", &high_voltage, 1);
	if (high_voltage != '0')
		errx(1, "operation %u: the high voltage is on", operation);
	checks++;
}

/* A lowered "burst" can make the wear limit hold a frame back for longer than LIMIT_MS. */
static int announced_wait_ms(void)
{
	FILE *file = fopen(SYS "wait_ms", "r");
	int ms = 0;

	must(file && fscanf(file, "%d", &ms) == 1, "reading wait_ms");
	fclose(file);
	return ms;
}

/* Returns whether the state is then idle, and not failed. */
static bool wait_for_glass(void)
{
	struct pollfd state = { open(SYS "state", O_RDONLY), POLLPRI, 0 };
	char first = 0;

	while (pread(state.fd, &first, 1, 0) == 1 && first != 'i' && first != 'f')
		must(poll(&state, 1, LIMIT_MS) > 0 ||
		     poll(&state, 1, announced_wait_ms() + 1000) > 0, "waiting for idle");
	close(state.fd);
	return first == 'i';
}

static void fall_quiet(void)
{
	must(wait_for_glass(), "the driver gave up");
	check_glass();
	must(put("/dev/sim-board", "fault none"), "fault none");
	faulty = false;
}

/* The driver may give up in the cold. It may not claim a picture, or skip it later as equal. */
static void cold_spell(void)
{
	must(put("/dev/sim-board", "fault too-cold"), "too-cold");
	fb_draw();
	if (wait_for_glass())
		check_glass();
	must(put("/dev/sim-board", "fault none"), "fault none");
	must(pwrite(fb, expected, size, 0) == (ssize_t)size, "write()");
	fall_quiet();
}

/* One between two checks, since after several in a row the driver may give up. */
static void inject_fault(void)
{
	const char *name = faults[roll(fault_count)];

	if (faulty)
		return;
	faulty = true;
	if (!strcmp(name, "too-cold"))
		cold_spell();
	else if ((!strcmp(name, "spi-error") || !strcmp(name, "miso-flip")) && roll(2))
		must(put("/dev/sim-board", "fault %s=%u", name, 1 + roll(40)), name);
	else
		must(put("/dev/sim-board", "fault %s", name), name);
}

static void suspend(void)
{
	must(put("/sys/power/state", "freeze"), "suspend");
	if (epaper)
		check_glass();
}

static void open_panel(void)
{
	char path[32];
	glob_t found;

	must(!kms_open(&kms, "spi0.0") && !glob(SYS "graphics/fb*", 0, NULL, &found), "no panel");
	snprintf(path, sizeof(path), "/dev%s", strrchr(found.gl_pathv[0], '/'));
	globfree(&found);
	width = kms.mode.hdisplay;
	height = kms.mode.vdisplay;
	size = width * height * sizeof(uint32_t);
	fb = open(path, O_RDWR | O_CLOEXEC);
	fb_map = mmap(NULL, 2 * size, PROT_READ | PROT_WRITE, MAP_SHARED, fb, 0);
	must(fb_map != MAP_FAILED, path);
}

static void close_panel(void)
{
	kms_leave();
	munmap(fb_map, 2 * size);
	close(fb);
}

/* Draws at another size, and then as usual again. */
static void remount(void)
{
	must(!put(SYS "margins", "1 2 3 4"), "margins must be refused while the display is held");
	close_panel();
	must(put(SYS "rotate", "%u", 90 * roll(4)) && put(SYS "mirror", "%u", roll(2)) &&
	     put(SYS "margins", "%u %u %u %u", roll(16), roll(16), roll(16), roll(16)), "mounting");
	open_panel();
	kms_new_buffer();
	pause_a_while();
	fb_draw();

	close_panel();
	pause_a_while();
	must(put(SYS "margins", "0") && put(SYS "mirror", "0") && put(SYS "rotate", "0"),
	     "mounting");
	open_panel();
	kms_new_buffer();
}

/* Returns whether the driver took all of it. */
static bool hand_back(const char *memory, ssize_t len)
{
	int fd = open(SYS "memory", O_WRONLY);
	ssize_t at = 0, written = 1;

	for (; at < len && written > 0; at += written)
		written = write(fd, memory + at, len - at);
	close(fd);
	return at == len && written > 0;
}

/* Across a new probe: a damaged memory, which must be refused, and then mostly the valid one */
static void remember(void)
{
	/* The version, the name's first letter, the number of greys and the last pixel */
	static const int fields[] = { 0, 32, 23, -1 };
	char *memory = (char *)scratch, *damaged;
	ssize_t len = 0, got;
	int fd, field = fields[roll(ARRAY_SIZE(fields))];

	if (!epaper)
		return;

	must(put(SYS "remember", "1") && put(SYS "frozen", "1"), "freezing");
	fd = open(SYS "memory", O_RDONLY);
	while ((got = read(fd, memory + len, size - len)) > 0)
		len += got;
	close(fd);
	close_panel();
	must(put(DRIVER "unbind", "spi0.0") && put(DRIVER "bind", "spi0.0") &&
	     put(SYS "remember", "1") && put(SYS "frozen", "1"), "a new probe");

	damaged = memory + (field < 0 ? len + field : field);
	*damaged ^= 0x80;
	must(!hand_back(memory, len), "a damaged memory must be refused");
	*damaged ^= 0x80;
	must(!roll(4) || hand_back(memory, len), "a valid memory");
	must(put(SYS "frozen", "0"), "thawing");
	open_panel();
	fb_draw();
}

/* The card and the frame buffer stay open and mapped, and are used after the driver has gone. */
static void replug(void)
{
	bool overlay = getenv("LATE_OVERLAY") && !roll(3);

	must(overlay ? put("/dev/sim-overlay", "remove") : put(DRIVER "unbind", "spi0.0"),
	     "unbind");
	if (buffer.fb) {
		must(drmModeDirtyFB(kms.fd, buffer.fb, NULL, 0), "DIRTYFB after unbind must fail");
		/* Mapped pages are the client's for as long as it likes. */
		buffer.map[0] = 1;
	}
	must(pwrite(fb, scratch, size, 0) < 0, "write() after unbind must fail");
	memset(fb_map, 0, size);
	pause_a_while();
	if (epaper)
		check_glass();

	close_panel();
	must(overlay ? !system("cat /job/overlay.dtbo >/dev/sim-overlay && coldplug") :
		       put(DRIVER "bind", "spi0.0"), "bind");
	open_panel();
	if (!epaper)
		fb_draw();
}

#define OPERATION(in_1000, run)	{ in_1000, run, #run }

int main(int argc, char **argv)
{
	static const struct {
		unsigned int in_1000;
		void (*run)(void);
		const char *name;
	} mix[] = {
		OPERATION(90, kms_new_buffer),
		OPERATION(170, kms_change),
		OPERATION(30, kms_properties),
		OPERATION(40, kms_restart),
		OPERATION(30, kms_blink),
		OPERATION(100, fb_draw),
		OPERATION(30, fb_flip),
		OPERATION(30, fb_blink),
		OPERATION(10, use_console),
		OPERATION(150, change_setting),
		OPERATION(50, inject_fault),
		OPERATION(144, pause_a_while),
		OPERATION(8, remount),
		OPERATION(8, remember),
		OPERATION(80, fall_quiet),
		OPERATION(15, suspend),
		OPERATION(15, replug),
	};
	unsigned int operations;

	if (argc < 4)
		errx(2, "usage: stress SEED OPERATIONS FAULT...");
	srandom(atoi(argv[1]));
	operations = atoi(argv[2]);
	faults = argv + 3;
	fault_count = argc - 3;
	recent = open_memstream(&recent_text, &recent_len);

	open_panel();
	epaper = !access(SYS "waveform", F_OK);
	kms_picture = calloc(1, size);
	expected = calloc(1, size);
	scratch = calloc(1, size);
	kms_new_buffer();

	for (operation = 1; operation <= operations; operation++) {
		unsigned int chance = roll(1000), i;

		for (i = 0; chance >= mix[i].in_1000; i++)
			chance -= mix[i].in_1000;
		fprintf(recent, "%u %s\n", operation, mix[i].name);
		mix[i].run();
	}
	fall_quiet();

	printf("%u operations, %u checks of the glass, %u changes of properties\n", operations,
	       checks, taken);
	return 0;
}

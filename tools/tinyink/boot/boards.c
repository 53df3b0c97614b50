// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which pin of the chip is where on each board's header. The facts are from wiringOP for
 * the Orange Pis, Radxa's hardware manual, and Libre Computer's gpio.map.
 *
 * Every bus brings its own pin group, since a tree without symbols drops those that
 * it does not use. Chip selects are GPIOs, so it does not matter which the controller has.
 */
#include <fnmatch.h>

#include "board.h"

#define SPI_GROUP(body)	"tinyink_spi_pins: tinyink-spi-pins {\n" body "};\n"
#define I2C_GROUP(body)	"tinyink_i2c_pins: tinyink-i2c-pins {\n" body "};\n"
#define ON_SPI0_PINS	.gpios = { 9, 10, 11 }, .selects = { 8, 7 }
#define ON_I2C_PINS	.gpios = { 2, 3 }

/* Broadcom. Function 4 is alt0, and 3 is alt4. */
#define BCM		"gpio@7e200000"
#define BCM_PINS(pins, function) "brcm,pins = <" pins ">;\nbrcm,function = <" #function ">;\n"

static const struct board_bus pi_spi0 = {
	"spi@7e204000", BCM, SPI_GROUP(BCM_PINS("9 10 11", 4)), ON_SPI0_PINS, .takes_select = true,
}, pi_spi1 = {
	"spi@7e215080", BCM, SPI_GROUP(BCM_PINS("19 20 21", 3)), { 19, 20, 21 }, { 18, 17 },
}, pi_i2c0 = {
	"i2c@7e205000", BCM, I2C_GROUP(BCM_PINS("0 1", 4)), ON_I2C_PINS,
}, pi_i2c1 = {
	"i2c@7e804000", BCM, I2C_GROUP(BCM_PINS("2 3", 4)), ON_I2C_PINS,
};

/* Allwinner H616 and H618 */
#define PIO		"pinctrl@300b000"
#define PC(n)		PIO ":2:" #n
#define PH(n)		PIO ":7:" #n
#define PI(n)		PIO ":8:" #n
#define PIO_PINS(function, ...)	"pins = " #__VA_ARGS__ ";\nfunction = " #function ";\n"

static const struct board_bus h616_spi1 = {
	"spi@5011000", PIO, SPI_GROUP(PIO_PINS("spi1", "PH6", "PH7", "PH8")), ON_SPI0_PINS,
}, h616_i2c1 = {
	"i2c@5002400", PIO, I2C_GROUP(PIO_PINS("i2c1", "PI7", "PI8")), ON_I2C_PINS,
}, h616_i2c3 = {
	"i2c@5002c00", PIO, I2C_GROUP(PIO_PINS("i2c3", "PH4", "PH5")), ON_I2C_PINS,
};

/* Rockchip RK3566. In a bank, A0 is 0, B0 is 8, C0 is 16 and D0 is 24. */
#define GPIO0(n)	"gpio*@fdd60000:" #n
#define GPIO1(n)	"gpio*@fe740000:" #n
#define GPIO3(n)	"gpio*@fe760000:" #n
#define GPIO4(n)	"gpio*@fe770000:" #n
/* Each pin is its bank, its number and its function. */
#define RK_SPI(clock, miso, mosi)							\
	"tinyink_spi_bias: pcfg-tinyink-spi {\nbias-disable;\n};\ntinyink-spi {\n"	\
	SPI_GROUP("rockchip,pins = <" clock " &tinyink_spi_bias>,\n<" miso		\
		  " &tinyink_spi_bias>,\n<" mosi " &tinyink_spi_bias>;\n") "};\n"
#define RK_I2C(clock, data)								\
	"tinyink_i2c_bias: pcfg-tinyink-i2c {\nbias-disable;\ninput-schmitt-enable;\n"	\
	"};\ntinyink-i2c {\n"								\
	I2C_GROUP("rockchip,pins = <" clock " &tinyink_i2c_bias>,\n<" data		\
		  " &tinyink_i2c_bias>;\n") "};\n"

static const struct board_bus rk3566_spi3_m0 = {
	"spi@fe640000", "/pinctrl", RK_SPI("4 11 4", "4 8 4", "4 10 4"), ON_SPI0_PINS,
}, rk3566_spi3_m1 = {
	"spi@fe640000", "/pinctrl", RK_SPI("4 18 2", "4 21 2", "4 19 2"), ON_SPI0_PINS,
}, rk3566_i2c2_m1 = {
	"i2c@fe5b0000", "/pinctrl", RK_I2C("4 13 1", "4 12 1"), ON_I2C_PINS,
}, rk3566_i2c3_m0 = {
	"i2c@fe5c0000", "/pinctrl", RK_I2C("1 1 1", "1 0 1"), ON_I2C_PINS,
};

/* Amlogic S905X */
#define AO(n)		"bank@14:" #n
#define EE(n)		"bank@4b0:" #n
#define MESON_PINS(function, ...) \
	"mux {\ngroups = " #__VA_ARGS__ ";\nfunction = " #function ";\nbias-disable;\n};\n"

static const struct board_bus s905x_spi = {
	"spi@8d80", "pinctrl@4b0", SPI_GROUP(MESON_PINS("spi", "spi_miso", "spi_mosi", "spi_sclk")),
	ON_SPI0_PINS,
}, s905x_i2c_ao = {
	"i2c@500", "pinctrl@14", I2C_GROUP(MESON_PINS("i2c_ao", "i2c_sck_ao", "i2c_sda_ao")),
	ON_I2C_PINS,
};

/* The first that fits counts. */
static const struct board boards[] = {
	{ "raspberrypi,model-b", 26, &pi_spi0, NULL, &pi_i2c0, BCM, {
		[3] = BCM ":0", [5] = BCM ":1", [13] = BCM ":21",
	} },
	{ "raspberrypi,model-@(a|b-rev2)", 26, &pi_spi0, NULL, &pi_i2c1, BCM },
	{ "brcm,bcm@(283[567]|2711)", 40, &pi_spi0, &pi_spi1, &pi_i2c1, BCM },
	{ "xunlong,orangepi-zero2w", 40, &h616_spi1, NULL, &h616_i2c1, .header = {
		[3] = PI(8), [5] = PI(7), [7] = PI(13), [8] = PH(0), [10] = PH(1), [11] = PH(2),
		[12] = PI(1), [13] = PH(3), [15] = PI(5), [16] = PI(14), [18] = PH(4), [19] = PH(7),
		[21] = PH(8), [22] = PI(6), [23] = PH(6), [24] = PH(5), [26] = PH(9), [27] = PI(10),
		[28] = PI(9), [29] = PI(0), [31] = PI(15), [32] = PI(11), [33] = PI(12),
		[35] = PI(2), [36] = PC(12), [37] = PI(16), [38] = PI(4), [40] = PI(3),
	} },
	{ "xunlong,orangepi-zero3", 26, &h616_spi1, NULL, &h616_i2c3, .header = {
		[3] = PH(5), [5] = PH(4), [7] = PC(9), [8] = PH(2), [10] = PH(3), [11] = PC(6),
		[12] = PC(11), [13] = PC(5), [15] = PC(8), [16] = PC(15), [18] = PC(14),
		[19] = PH(7), [21] = PH(8), [22] = PC(7), [23] = PH(6), [24] = PH(9), [26] = PC(10),
	} },
	{ "xunlong,orangepi-3b", 40, &rk3566_spi3_m0, NULL, &rk3566_i2c2_m1, .header = {
		[3] = GPIO4(12), [5] = GPIO4(13), [7] = GPIO4(19), [8] = GPIO0(25),
		[10] = GPIO0(24), [11] = GPIO3(22), [12] = GPIO3(23), [13] = GPIO4(0),
		[15] = GPIO4(2), [16] = GPIO4(3), [18] = GPIO4(1), [19] = GPIO4(10),
		[21] = GPIO4(8), [22] = GPIO4(4), [23] = GPIO4(11), [24] = GPIO4(6),
		[26] = GPIO3(30), [27] = GPIO1(0), [28] = GPIO1(1), [29] = GPIO4(5),
		[31] = GPIO3(28), [32] = GPIO4(16), [33] = GPIO3(31), [35] = GPIO3(24),
		[36] = GPIO3(29), [37] = GPIO3(27), [38] = GPIO3(26), [40] = GPIO3(25),
	} },
	{ "radxa,zero@(-3w|-3e|3)", 40, &rk3566_spi3_m1, NULL, &rk3566_i2c3_m0, .header = {
		[3] = GPIO1(0), [5] = GPIO1(1), [7] = GPIO3(20), [8] = GPIO0(25), [10] = GPIO0(24),
		[11] = GPIO3(1), [12] = GPIO3(3), [13] = GPIO3(2), [15] = GPIO3(8), [16] = GPIO3(9),
		[18] = GPIO3(10), [19] = GPIO4(19), [21] = GPIO4(21), [22] = GPIO3(17),
		[23] = GPIO4(18), [24] = GPIO4(22), [27] = GPIO4(10), [28] = GPIO4(11),
		[29] = GPIO3(11), [31] = GPIO3(12), [32] = GPIO3(18), [33] = GPIO3(19),
		[35] = GPIO3(4), [36] = GPIO3(7), [37] = GPIO1(4), [38] = GPIO3(6), [40] = GPIO3(5),
	} },
	{ "libretech,aml-s905x-cc", 40, &s905x_spi, NULL, &s905x_i2c_ao, .header = {
		[3] = AO(5), [5] = AO(4), [7] = EE(98), [8] = EE(91), [10] = EE(92), [11] = AO(8),
		[12] = AO(6), [13] = AO(9), [15] = AO(10), [16] = EE(93), [18] = EE(94),
		[19] = EE(87), [21] = EE(88), [22] = EE(79), [23] = EE(90), [24] = EE(89),
		[26] = EE(80), [27] = EE(75), [28] = EE(76), [29] = EE(96), [31] = EE(97),
		[32] = EE(95), [33] = EE(85), [35] = EE(86), [36] = EE(81), [37] = EE(84),
		[38] = EE(82), [40] = EE(83),
	}, 11, "cec@100", "The overlay turns HDMI CEC off. Move the jumper 9J3 to the header." },
};

/* Returns NULL if it is not known. */
const struct board *board_of(const struct node *tree)
{
	const struct property *list = node_property(tree, "compatible");
	const char *compatible;

	for (size_t i = 0; i < ARRAY_SIZE(boards); i++)
		for (size_t n = 0; (compatible = property_string(list, n)); n++)
			if (!fnmatch(boards[i].compatibles, compatible, FNM_EXTMATCH))
				return &boards[i];

	return NULL;
}

/* Where a Pi has that GPIO, or 0 */
int header_pin(long long gpio)
{
	static const u8 pins[] = {
		27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33,
		8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13,
	};

	return gpio >= 0 && gpio < ARRAY_SIZE(pins) ? pins[gpio] : 0;
}

/* What the board has where a Pi has @gpio, or NULL */
const char *board_pin(const struct board *board, long long gpio)
{
	int pin = header_pin(gpio);

	if (!board || pin > board->pins)
		return NULL;
	if (board->pi_gpio && !board->header[pin])
		return text("%s:%lld", board->pi_gpio, gpio);

	return board->header[pin];
}

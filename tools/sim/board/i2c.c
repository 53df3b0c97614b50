// SPDX-License-Identifier: GPL-2.0-only
/* The I2C bus on which an Inky has its EEPROM. */
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include "board.h"

static int sim_i2c_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	int i, ret;

	for (i = 0; i < count; i++) {
		struct link_call call = { .op = LINK_I2C, .arg = { messages[i].addr } };

		if (messages[i].flags & I2C_M_RD) {
			call.arg[1] = messages[i].len;
			call.answer = messages[i].buf;
			call.answer_size = messages[i].len;
		} else {
			call.payload = messages[i].buf;
			call.len = messages[i].len;
		}
		ret = link_call(&call);
		if (ret < 0)
			return ret;
	}

	return count;
}

static u32 sim_i2c_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm sim_i2c_algorithm = {
	.master_xfer = sim_i2c_transfer,
	.functionality = sim_i2c_functionality,
};

static struct i2c_adapter adapter = {
	.owner = THIS_MODULE,
	.name = "sim-i2c",
	.nr = 1,
	.algo = &sim_i2c_algorithm,
};

static int sim_i2c_probe(struct platform_device *pdev)
{
	adapter.dev.parent = &pdev->dev;
	adapter.dev.of_node = pdev->dev.of_node;

	return i2c_add_numbered_adapter(&adapter);
}

static const struct of_device_id sim_i2c_ids[] = {
	{ .compatible = "tinyink,sim-i2c" },
	{ }
};

struct platform_driver sim_i2c_driver = {
	.driver = { .name = "sim-i2c", .of_match_table = sim_i2c_ids },
	.probe = sim_i2c_probe,
};

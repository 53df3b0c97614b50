// SPDX-License-Identifier: GPL-2.0-only
/* An SPI controller with the limits of the Pi's, whose transfers take their wire time. */
#include <linux/hrtimer.h>
#include <linux/mm.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/spi/spi.h>

#include "board.h"

#define PI_DMA_FROM	96
/* spi-bcm2835 does not sleep for a shorter transfer. */
#define PI_POLLS_UNDER_NS 30000
#define RP1_FIFO_BYTES	64
#define RP1_ALIGNMENT	4

static unsigned int max_transfer = 65532;
module_param(max_transfer, uint, 0444);
MODULE_PARM_DESC(max_transfer, "The longest transfer, in bytes");

static bool rp1 = true;
module_param(rp1, bool, 0644);
MODULE_PARM_DESC(rp1, "Refuse unaligned buffers for DMA, and end such writes early, as a Pi 5 does");

static bool bcm2835_shutdown = true;
module_param(bcm2835_shutdown, bool, 0644);
MODULE_PARM_DESC(bcm2835_shutdown, "Remove the devices at shutdown, as spi-bcm2835 does");

static size_t sim_spi_max_transfer(struct spi_device *spi)
{
	return max_transfer;
}

/* Has the core map the buffers, for DMA debugging to look at. */
static bool sim_spi_can_dma(struct spi_controller *host, struct spi_device *spi,
			    struct spi_transfer *transfer)
{
	return transfer->len >= PI_DMA_FROM;
}

/* Other controllers use DMA for every byte, so tinyink is held to that. repaper is not. */
static bool sim_spi_needs_dma(struct spi_device *spi, struct spi_transfer *transfer)
{
	return transfer->len >= PI_DMA_FROM || !strcmp(dev_driver_string(&spi->dev), "tinyink");
}

/*
 * Before February 2025 a Pi 5 ended a write by DMA with its last byte still being shifted out.
 * Without a delay, chip select cuts that byte off. Only tinyink is held to this worst case.
 */
static bool sim_spi_loses_last_byte(struct spi_device *spi, struct spi_transfer *transfer)
{
	return rp1 && transfer->len > RP1_FIFO_BYTES && !transfer->rx_buf &&
	       !strcmp(dev_driver_string(&spi->dev), "tinyink") &&
	       spi_delay_to_ns(&transfer->delay, transfer) <= 8 * NSEC_PER_SEC / transfer->speed_hz;
}

static void sim_spi_take_time(u64 wire_ns)
{
	ktime_t end = ktime_add_ns(ktime_get(), wire_ns);

	if (wire_ns < PI_POLLS_UNDER_NS) {
		while (ktime_before(ktime_get(), end))
			cpu_relax();
		return;
	}

	do
		set_current_state(TASK_UNINTERRUPTIBLE);
	while (schedule_hrtimeout(&end, HRTIMER_MODE_ABS));
}

static int sim_spi_transfer(struct spi_controller *host, struct spi_device *spi,
			    struct spi_transfer *transfer)
{
	u64 wire_ns = DIV_ROUND_UP_ULL(8ULL * NSEC_PER_SEC * transfer->len, transfer->speed_hz);
	struct link_call call = {
		.op = LINK_SPI,
		.arg = { transfer->speed_hz, spi->mode & (SPI_CPHA | SPI_CPOL) },
		.payload = transfer->tx_buf,
		.len = transfer->len,
	};
	int ret;

	if (WARN(transfer->len > max_transfer, "the transfer is too long") ||
	    WARN(sim_spi_needs_dma(spi, transfer) && !virt_addr_valid(transfer->tx_buf),
		 "the buffer is not fit for DMA"))
		return -EINVAL;

	if (rp1 && transfer->len > RP1_FIFO_BYTES &&
	    !IS_ALIGNED((unsigned long)transfer->tx_buf | (unsigned long)transfer->rx_buf,
			RP1_ALIGNMENT)) {
		dev_err(&host->dev, "the buffer is not aligned for DMA\n");
		return -ENOMEM;
	}

	transfer->effective_speed_hz = transfer->speed_hz;
	if (sim_spi_loses_last_byte(spi, transfer))
		call.len--;
	if (transfer->rx_buf) {
		call.arg[1] |= LINK_SPI_READ;
		call.answer = transfer->rx_buf;
		call.answer_size = transfer->len;
	}
	ret = link_call(&call);

	sim_spi_take_time(wire_ns);

	return min(ret, 0);
}

static void sim_spi_unregister(void *host)
{
	spi_unregister_controller(host);
}

static int sim_spi_probe(struct platform_device *pdev)
{
	struct spi_controller *host = devm_spi_alloc_host(&pdev->dev, 0);

	if (!host)
		return -ENOMEM;

	host->dev.of_node = pdev->dev.of_node;
	host->bus_num = 0;
	host->num_chipselect = 2;
	host->use_gpio_descriptors = true;
	host->flags = SPI_CONTROLLER_MUST_TX;
	host->mode_bits = SPI_CPHA | SPI_CPOL | SPI_CS_HIGH;
	host->bits_per_word_mask = SPI_BPW_MASK(8);
	host->max_transfer_size = sim_spi_max_transfer;
	host->can_dma = sim_spi_can_dma;
	host->transfer_one = sim_spi_transfer;
	platform_set_drvdata(pdev, host);

	return spi_register_controller(host) ?:
	       devm_add_action_or_reset(&pdev->dev, sim_spi_unregister, host);
}

static void sim_spi_shutdown(struct platform_device *pdev)
{
	if (bcm2835_shutdown)
		devm_release_action(&pdev->dev, sim_spi_unregister, platform_get_drvdata(pdev));
}

static const struct of_device_id sim_spi_ids[] = {
	{ .compatible = "tinyink,sim-spi" },
	{ }
};

struct platform_driver sim_spi_driver = {
	.driver = { .name = "sim-spi", .of_match_table = sim_spi_ids },
	.probe = sim_spi_probe,
	.shutdown = sim_spi_shutdown,
};

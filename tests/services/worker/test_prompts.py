"""Evaluate works only when it is prompted, so whatever sends the prompts must outlast a rebalance."""

import asyncio

import faust

from gridsettle.worker.agents import prompt


async def test_a_rebalance_ends_a_waiting_prompt_but_only_a_stop_ends_its_task(tmp_path):
    app = faust.App("prompts", datadir=tmp_path, loop=asyncio.get_running_loop())
    channel = app.channel(maxsize=1)
    reader = aiter(channel)
    app.flow_control.resume()

    async def waiting_for_room():
        await prompt(channel)
        task = asyncio.create_task(prompt(channel))
        await asyncio.sleep(0)
        assert reader.queue.full() and not task.done()
        return task

    rebalanced = await waiting_for_room()
    app.flow_control.clear()
    await asyncio.wait([rebalanced])
    stopped = await waiting_for_room()
    stopped.cancel()
    await asyncio.wait([stopped])
    assert (rebalanced.cancelled(), stopped.cancelled()) == (False, True)

static struct yy_queued *yy_gather_anywhere(const unsigned short *trail, size_t length,
                                            unsigned skipped, struct yy_queued *slot)
{
    size_t at, first = 0;
    for (at = 1; at <= length; at++) {
        int ends = YY_STARTS_TOKEN(trail[at]);
        slot =
            yy_enqueue(slot, first, at, trail[at - 1], ends & YY_IS_KEPT(trail[at - 1], skipped));
        first = ends ? at : first;
    }
    return slot;
}

namespace SammsCycle.Supply.Demand;

/// <summary>One month of history. Returns are kept apart from demand.</summary>
internal readonly record struct MonthOfDemand(
    YearMonth Month, long Quantity, long Frequency, long Returned = 0, long ReturnFrequency = 0)
{
    public bool IsEmpty => Quantity == 0 && Frequency == 0 && Returned == 0 && ReturnFrequency == 0;
}

/// <summary>
/// Packs months of history, oldest first, into a few bytes each. An entry is the months since the last entry (doubled,
/// plus one if returns follow), the quantity and the frequency, each as seven bits to a byte with the top bit meaning
/// "more".
/// </summary>
internal static class DemandSeries
{
    private const int MostBytesInAnEntry = 50;

    public static byte[] Pack(List<MonthOfDemand> months)
    {
        var size = months.Count * MostBytesInAnEntry;
        var bytes = size <= 8192 ? stackalloc byte[size] : new byte[size];
        var length = 0;
        var previous = 0;
        foreach (var month in months)
        {
            var hasReturns = month.Returned != 0 || month.ReturnFrequency != 0;
            Write(bytes, ref length, ((month.Month.Index - previous) * 2L) + (hasReturns ? 1 : 0));
            Write(bytes, ref length, month.Quantity);
            Write(bytes, ref length, month.Frequency);
            if (hasReturns)
            {
                Write(bytes, ref length, month.Returned);
                Write(bytes, ref length, month.ReturnFrequency);
            }

            previous = month.Month.Index;
        }

        return bytes[..length].ToArray();
    }

    public static List<MonthOfDemand> Unpack(ReadOnlySpan<byte> bytes)
    {
        var months = new List<MonthOfDemand>(bytes.Length / 3);
        var position = 0;
        var index = 0;
        while (position < bytes.Length)
        {
            var lead = Read(bytes, ref position);
            index += (int)(lead / 2);
            var month = new MonthOfDemand(new YearMonth(index), Read(bytes, ref position), Read(bytes, ref position));
            months.Add(
                lead % 2 == 0
                    ? month
                    : month with { Returned = Read(bytes, ref position), ReturnFrequency = Read(bytes, ref position) });
        }

        return months;
    }

    private static void Write(Span<byte> bytes, ref int length, long number)
    {
        var rest = (ulong)number;
        for (; rest >= 0x80; rest >>= 7)
        {
            bytes[length++] = (byte)((rest & 0x7F) | 0x80);
        }

        bytes[length++] = (byte)rest;
    }

    private static long Read(ReadOnlySpan<byte> bytes, ref int position)
    {
        var number = 0L;
        for (var shift = 0; ; shift += 7)
        {
            var next = bytes[position++];
            number |= (long)(next & 0x7F) << shift;
            if (next < 0x80)
            {
                return number;
            }
        }
    }
}

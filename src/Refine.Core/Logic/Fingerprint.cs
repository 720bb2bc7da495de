namespace Refine.Core.Logic;

/// <summary>A 128-bit hash of content. It stands for the content itself, so terms compare in constant time with no shared table.</summary>
public readonly record struct Fingerprint(ulong High, ulong Low) : IComparable<Fingerprint>
{
    [MethodImpl(Hot.Path)]
    public static Fingerprint Of(string text)
    {
        var result = Of((ulong)text.Length);
        int at = 0;
        for (; at + 4 <= text.Length; at += 4)
            result = result.With(text[at] | ((ulong)text[at + 1] << 16) | ((ulong)text[at + 2] << 32) | ((ulong)text[at + 3] << 48));
        for (; at < text.Length; at++)
            result = result.With(text[at]);
        return result;
    }

    [MethodImpl(Hot.Path)]
    public static Fingerprint Of(BigInteger number) =>
        number >= long.MinValue && number <= long.MaxValue ? Of(1).With(unchecked((ulong)(long)number)) : Of(Convert.ToBase64String(number.ToByteArray()));

    public static Fingerprint Of(ulong seed) => new Fingerprint(0x9E3779B97F4A7C15, 0xD1B54A32D192ED03).With(seed);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Fingerprint With(Fingerprint other) => With(other.High).With(other.Low);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Fingerprint With(ulong word)
    {
        ulong high = Scramble(High ^ word);
        ulong low = Scramble(unchecked(Low + high + (word * 0xA0761D6478BD642F)));
        return new(unchecked(high + (low << 1)), low);
    }

    public int CompareTo(Fingerprint other) => High != other.High ? High.CompareTo(other.High) : Low.CompareTo(other.Low);

    public bool Equals(Fingerprint other) => Low == other.Low && High == other.High;

    public override int GetHashCode() => unchecked((int)Low);

    public override string ToString() => FormattableString.Invariant($"{High:x16}{Low:x16}");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Scramble(ulong x)
    {
        unchecked
        {
            x = (x ^ (x >> 30)) * 0xBF58476D1CE4E5B9;
            x = (x ^ (x >> 27)) * 0x94D049BB133111EB;
            return x ^ (x >> 31);
        }
    }
}

using Refine.Core.Logic;

namespace Refine.Core.Evaluation;

/// <summary>Draws values: mostly small ones, else the edges of a type and the constants of the program. The same seed gives the same values everywhere.</summary>
internal sealed class Sampler(IReadOnlyList<Term> constants)
{
    private const int DeepestValue = 4;

    private static readonly double[] Reals = [0, 1, -1, 0.5, 2, 4, 0.1, double.NaN, double.PositiveInfinity, double.NegativeInfinity, 1e17, 1e-60, double.MaxValue];
    private static readonly IntegerShape Dimension = new(Interval.Lengths, number => number.ToString(System.Globalization.CultureInfo.InvariantCulture));

    private readonly BigInteger[] _numbers = [.. constants.Select(constant => constant.Number).OfType<BigInteger>()];
    private readonly string[] _texts = [.. constants.Select(constant => constant.Tag as string ?? (constant.Number is { } code && code >= 9 && code < 127 ? ((char)code).ToString() : null)).OfType<string>().Where(text => text.Length < 20), "a", "1", " "];
    private Fingerprint _state = Fingerprint.Of(1);

    /// <summary>How far from the simplest values it strays; 0 gives just those.</summary>
    public int Size { get; set; }

    public int Below(int limit) => limit <= 1 || Size == 0 ? 0 : (int)((_state = _state.With(1)).Low % (ulong)limit);

    /// <param name="hint">What the solver's model says of the input, if anything.</param>
    public Sample Draw(Shape shape, Func<Symbol?, BigInteger?>? hint = null, int depth = 0)
    {
        var empty = new Sample(shape, 0, ImmutableList<Sample>.Empty);
        switch (shape)
        {
            case IntegerShape integer:
                var number = hint?.Invoke(null) ?? DrawNumber(integer.Range ?? Interval.Signed(64));
                return empty with { Number = integer.Range?.Contains(number) == false ? integer.Range.Wrap(number) : number };
            case FloatShape real:
                double value = Below(3) == 1 && constants.Count > 0 && constants[Below(constants.Count)].Tag is var tag && tag is double or decimal ? Convert.ToDouble(tag, null) : Reals[Below(Reals.Length)];
                return empty with { Real = real.Format == FloatFormat.Single ? (float)value : real.Format == FloatFormat.Double ? value : value == 1e-60 ? 1e-28 : Math.Abs(value) < 1e20 ? value : 3 };
            case TextShape:
                string text = string.Concat(Enumerable.Range(0, Below(Math.Min(Size, 4) + 1)).Select(_ => _texts[Below(_texts.Length)]));
                return empty with { Text = hint?.Invoke(Builtins.Length) is { } wanted && wanted <= Sample.LongestText ? text.PadRight((int)wanted, 'a').Substring(0, (int)wanted) : text };
            case CollectionShape collection:
                var length = hint?.Invoke(collection.Holder == Holder.Span ? Builtins.SpanLength : Builtins.Length) is { Sign: >= 0 } known && collection.Holder is not (Holder.Keyed or Holder.Map) && collection.Rank == 1 ? known
                    : depth >= DeepestValue ? 0 : Below(8) == 1 && collection.Holder <= Holder.Span && depth == 0 ? BigInteger.Min(BigInteger.Abs(DrawNumber(Interval.Int32)), Interval.Lengths.Max) : Below(Math.Min(Size, 5) + 1);
                return new(shape, length, Enumerable.Range(0, (int)BigInteger.Min(length, 5)).Select(_ => Draw(collection.Element.Value, null, depth + 1)).ToImmutableList())
                {
                    More = collection.Rank > 1 ? ImmutableList.Create(new Sample(Dimension, Below(4), empty.Parts)) : empty.More,
                };
            case ChoiceShape choice when depth <= DeepestValue + 2:
                int index = hint?.Invoke(null) is { } flag && choice.Makers.Count == 2 ? flag.IsZero ? 0 : 1 : depth >= DeepestValue || (depth > 0 && depth >= Size) ? 0 : Below(choice.Makers.Count);
                return new(shape, index, PartsOf(choice.Makers[index], depth, hint?.Invoke(Builtins.Value) is { } inner ? _ => inner : null))
                {
                    More = Enumerable.Range(0, choice.Changes.Count == 0 || depth > 1 ? 0 : Below(Math.Min(Size, 4) + 1))
                        .Select(_ => Below(choice.Changes.Count)).Select(change => new Sample(new OpaqueShape(false), change, PartsOf(choice.Changes[change], depth, null))).ToImmutableList(),
                };
            default:
                return empty with { Shape = shape as OpaqueShape ?? new(false) };
        }
    }

    private ImmutableList<Sample> PartsOf(Maker maker, int depth, Func<Symbol?, BigInteger?>? hint) => maker.Parts.Value.Select(part => Draw(part, hint, depth + 1)).ToImmutableList();

    private BigInteger DrawNumber(Interval range) => range.Size <= 64 ? (Below(3) == 1 ? range.Max : range.Min + Below((int)range.Size)) : Below(10) switch
    {
        1 => range.Max - Below(2),
        2 when Below(2) == 0 => range.Min + Below(2),
        2 => BigInteger.One << Below(32),
        3 or 4 when _numbers.Length > 0 => _numbers[Below(_numbers.Length)] + Below(3) - 1,
        5 => -Below(3),
        _ => Below(Math.Min(Size, 5) + 1),
    };
}

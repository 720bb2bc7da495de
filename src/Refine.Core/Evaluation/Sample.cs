using System.Globalization;
using Refine.Core.Logic;

namespace Refine.Core.Evaluation;

/// <summary>One value of a shape.</summary>
/// <param name="Number">An integer, a length, or the index of a maker.</param>
/// <param name="Parts">The elements of a collection, whose last one repeats up to its length, or the arguments of a maker.</param>
public sealed record Sample(Shape Shape, BigInteger Number, ImmutableList<Sample> Parts)
{
    public const int MostParts = 12, LongestText = 100_000;

    public double Real { get; init; }

    public string Text { get; init; } = "";

    /// <summary>The calls that are made on an object after its constructor, or the second dimension of an array.</summary>
    public ImmutableList<Sample> More { get; init; } = ImmutableList<Sample>.Empty;

    public Term? Materialize(Interpreter run) => Shape switch
    {
        IntegerShape => Number,
        FloatShape { Format: FloatFormat.Decimal } => Terms.Literal((decimal)Real),
        FloatShape => Terms.Literal(Real),
        TextShape => Terms.Literal(Text),
        CollectionShape collection => All(Parts, run) is { } elements ? Collect(collection, elements, run) : null,
        ChoiceShape choice => All(Parts, run) is { } arguments && Pick(choice.Makers).Make(run, arguments) is { } made
            && More.TrueForAll(change => All(change.Parts, run) is { } given && change.Pick(choice.Changes).Make(run, [made, .. given]) is not null) ? made : null,
        _ => ((OpaqueShape)Shape).IsObject ? run.NewObject() : run.Unknown(),
    };

    /// <summary>As in <c>x = 0</c> or <c>items.Length = 2</c>; null for an input that played no part.</summary>
    public string? Describe(string name) => Shape switch
    {
        OpaqueShape => null,
        CollectionShape { Rank: 1, Holder: not (Holder.Keyed or Holder.Map) } collection when Parts.TrueForAll(part => part.Shape is OpaqueShape || (part.Shape is IntegerShape or FloatShape && !part.Smaller().Any())) =>
            $"{name}.{collection.SizeName} = {Number.ToString(CultureInfo.InvariantCulture)}",
        _ => $"{name} = {this}",
    };

    public override string ToString() => Shape switch
    {
        IntegerShape integer => integer.Print(Number),
        FloatShape { Format: FloatFormat.Decimal } => ((decimal)Real).ToString(CultureInfo.InvariantCulture) + "m",
        FloatShape real when double.IsNaN(Real) || double.IsInfinity(Real) => (real.Format == FloatFormat.Single ? "float." : "double.") + (double.IsNaN(Real) ? "NaN" : Real > 0 ? "PositiveInfinity" : "NegativeInfinity"),
        FloatShape { Format: FloatFormat.Single } => ((float)Real).ToString("R", CultureInfo.InvariantCulture) + "f",
        FloatShape => Real.ToString("R", CultureInfo.InvariantCulture),
        TextShape => Text.Length > 40 && Text.All(c => c == Text[0]) ? FormattableString.Invariant($"new string('{TermPrinter.Escape(Text[0])}', {Text.Length})") : TermPrinter.Quote(Text),
        CollectionShape { Rank: > 1 } => FormattableString.Invariant($"an array of {Number} by {More[0].Number}{(Parts.IsEmpty ? "" : $" filled with {Parts[0]}")}"),
        CollectionShape { Holder: Holder.Keyed or Holder.Map } when Parts.Count > 0 && Parts.TrueForAll(part => part is { Shape: ChoiceShape, Parts.Count: 2 } && part.ToString()[0] == '(') =>
            $"{{ {string.Join(", ", Parts.Select(pair => $"[{pair.Parts[0]}] = {pair.Parts[1]}"))} }}",
        CollectionShape when Number <= 0 || Parts.Count == 0 => "[]",
        CollectionShape when Number > MostParts => FormattableString.Invariant($"[{string.Join(", ", Parts)}, … {Number} in all]"),
        CollectionShape => $"[{string.Join(", ", Enumerable.Range(0, (int)Number).Select(i => Parts[Math.Min(i, Parts.Count - 1)]))}]",
        ChoiceShape choice => Pick(choice.Makers).Print([.. Parts.Select(part => part.ToString())])
            + (More.IsEmpty ? "" : " after " + string.Join(" and ", More.Select(change => change.Pick(choice.Changes).Print([.. change.Parts.Select(part => part.ToString())])))),
        _ => "_",
    };

    /// <summary>Simpler values of the same shape, the simplest first.</summary>
    public IEnumerable<Sample> Smaller()
    {
        if (Shape is IntegerShape or CollectionShape)
        {
            foreach (var number in ((Shape as IntegerShape)?.Range?.Min is { Sign: > 0 } least ? Toward(Number - least).Select(step => least + step) : Toward(Number)).Where(number => (Shape as IntegerShape)?.Range?.Contains(number) != false))
                yield return this with { Number = number, Parts = Parts.Count > number && Shape is CollectionShape ? Parts.GetRange(0, (int)number) : Parts };
        }
        if (Shape is FloatShape)
            foreach (double real in new[] { 0, 1, -1, Math.Truncate(Real) }.TakeWhile(real => !real.Equals(Real))) yield return this with { Real = real };
        if (Shape is TextShape && Text.Length > 0)
        {
            foreach (var length in Toward(Text.Length)) yield return this with { Text = Text.Substring(0, (int)length) };
            for (int i = 0; i < Text.Length && i < MostParts; i++) yield return this with { Text = Text.Remove(i, 1) };
            if (Text.Any(c => c != 'a')) yield return this with { Text = new('a', Text.Length) };
        }
        for (int i = 0; i < More.Count && Shape is ChoiceShape; i++) yield return this with { More = More.RemoveAt(i) };
        foreach (var part in Parts.Where(part => Shape is ChoiceShape && ReferenceEquals(part.Shape, Shape) && More.IsEmpty)) yield return part;
        for (int i = 0; i < Parts.Count; i++)
        {
            if (Shape is CollectionShape && Parts.Count > 1) yield return this with { Number = Number - 1, Parts = Parts.RemoveAt(i) };
            foreach (var part in Parts[i].Smaller()) yield return this with { Parts = Parts.SetItem(i, part) };
        }
        for (int i = 0; i < More.Count; i++)
            foreach (var part in More[i].Smaller()) yield return this with { More = More.SetItem(i, part) };
    }

    private static IEnumerable<BigInteger> Toward(BigInteger number)
    {
        if (number.IsZero) yield break;
        yield return 0;
        if (!number.IsOne) yield return 1;
        if (number < -1) yield return -1;
        for (var step = number / 2; !step.IsZero; step /= BigInteger.Abs(step) > 64 ? 4 : 2) yield return number - step;
    }

    private static List<Term>? All(ImmutableList<Sample> parts, Interpreter run) => parts.Select(part => part.Materialize(run)).ToList() is var terms && terms.Contains(null) ? null : terms.ConvertAll(term => term!);

    private Maker Pick(IReadOnlyList<Maker> makers) => Number >= 0 && Number < makers.Count ? makers[(int)Number] : throw new InvalidOperationException($"Its shape has no maker {Number}.");

    private Term Collect(CollectionShape shape, List<Term> elements, Interpreter run)
    {
        var pairs = elements.Select(element => element.Is(SymbolKind.Constructor) && element.Symbol!.Display?.Length == 0 && element.Arguments.Count == 2 ? (Key: element[0], Value: element[1]) : (Key: element, Value: 0)).ToList();
        if (shape.Holder == Holder.Map) return pairs.Aggregate(Builtins.EmptyMap.Term, (map, pair) => Terms.Apply(Builtins.MapWith, map, pair.Key, pair.Value));
        var made = run.NewObject(shape.Type);
        if (shape.Holder == Holder.Keyed)
        {
            run.Fill(Builtins.Keys, made, 0);
            foreach (var (key, value) in pairs)
            {
                run.Write(Builtins.Keys, made, key, 1);
                run.Write(Builtins.Values, made, key, value);
            }
            run.Write(Builtins.Count, made, Terms.Slot, pairs.Select(pair => pair.Key).Distinct().Count());
            return made;
        }
        if (elements.Count > 0) run.Fill(Builtins.Elements, made, elements[shape.Rank > 1 ? 0 : elements.Count - 1]);
        for (int i = 0; i < elements.Count && shape.Rank == 1; i++) run.Write(Builtins.Elements, made, i, elements[i]);
        run.Write(Builtins.Count, made, Terms.Slot, Number);
        if (shape.Holder == Holder.List) return made;
        run.Define(Terms.Length(made), shape.Rank == 1 ? Number : Number * More[0].Number);
        for (int dimension = 0; dimension < shape.Rank; dimension++) run.Define(Terms.Apply(Builtins.Extent, made, dimension), dimension == 0 ? Number : dimension == 1 ? More[0].Number : 1);
        return shape.Holder == Holder.Span ? Terms.Apply(Builtins.Span, made, 0, Number) : made;
    }
}

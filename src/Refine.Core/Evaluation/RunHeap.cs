using Refine.Core.Logic;

namespace Refine.Core.Evaluation;

/// <summary>The objects of a run at one moment.</summary>
internal sealed record RunHeap(ImmutableDictionary<(Term Target, string Region), RunHeap.Cells> Contents)
{
    public static RunHeap Empty { get; } = new(ImmutableDictionary<(Term, string), Cells>.Empty);

    public Cells? Find(Region region, Term target) => Contents.TryGetValue((target, region.Name), out var cells) ? cells : null;

    public RunHeap Write(Region region, Term target, Term index, Term value) =>
        With(target, Find(region, target) is { } cells ? cells with { Values = cells.Values.SetItem(index, value) } : new(region, ImmutableDictionary<Term, Term>.Empty.Add(index, value), null, 0));

    /// <summary>Gives every index one value, or with null, an unknown one.</summary>
    public RunHeap Reset(Region region, Term target, Term? value, int epoch) => With(target, new(region, ImmutableDictionary<Term, Term>.Empty, value, epoch));

    private RunHeap With(Term target, Cells cells) => new(Contents.SetItem((target, cells.Region.Name), cells));

    /// <param name="Epoch">Tells the unknown contents after one forgetting from those after another.</param>
    internal sealed record Cells(Region Region, ImmutableDictionary<Term, Term> Values, Term? Default, int Epoch);
}

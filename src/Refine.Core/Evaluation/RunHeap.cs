using Refine.Core.Logic;

namespace Refine.Core.Evaluation;

/// <summary>The objects of a run at one moment.</summary>
internal sealed record RunHeap(ImmutableDictionary<Fingerprint, RunHeap.Cells> Contents)
{
    public static RunHeap Empty { get; } = new(ImmutableDictionary<Fingerprint, Cells>.Empty);

    public Cells? Find(Region region, Term target) => Contents.TryGetValue(KeyOf(region, target), out var cells) ? cells : null;

    public RunHeap Write(Region region, Term target, Term index, Term value) =>
        With(Find(region, target) is { } cells ? cells with { Values = cells.Values.SetItem(index, value), Writes = cells.Writes + 1 } : new(region, target, ImmutableDictionary<Term, Term>.Empty.Add(index, value), null, 0, 1));

    /// <summary>Gives every index one value, or with null, an unknown one.</summary>
    public RunHeap Reset(Region region, Term target, Term? value, int epoch) => With(new(region, target, ImmutableDictionary<Term, Term>.Empty, value, epoch, (Find(region, target)?.Writes ?? 0) + 1));

    private static Fingerprint KeyOf(Region region, Term target) => target.Id.With(region.NameId);

    private RunHeap With(Cells cells) => new(Contents.SetItem(KeyOf(cells.Region, cells.Target), cells));

    /// <param name="Epoch">Tells the unknown contents after one forgetting from those after another.</param>
    internal sealed record Cells(Region Region, Term Target, ImmutableDictionary<Term, Term> Values, Term? Default, int Epoch, int Writes);
}

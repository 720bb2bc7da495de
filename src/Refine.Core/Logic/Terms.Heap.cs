namespace Refine.Core.Logic;

public static partial class Terms
{
    /// <summary>The index of every single value of an object. No element has it.</summary>
    public static Term Slot { get; } = Number(-1);

    public static Term Select(Region region, Term heap, Term target) => Select(region, heap, target, Slot);

    /// <summary>Reads the heap, past the writes that cannot matter. In a pointer region the target is an address.</summary>
    public static Term Select(Region region, Term heap, Term target, Term index)
    {
        if (IsChoiceOfAddresses(region, target)) return Ite(target[0], Select(region, heap, target[1], index), Select(region, heap, target[2], index));
        (region, target, index) = Resolve(region, target, AsInt(index));
        while (heap.Op is Op.Store or Op.Fill or Op.Blend)
        {
            if (heap.Tag is WriteSet writes && writes.OverlapWith(region) != Overlap.None && !target.Is(SymbolKind.Allocated)) break;
            var (hits, value) = Collision(heap, region, target, index);
            if (hits.IsTrue && heap.Op != Op.Blend) return value;
            if (!hits.IsFalse) break;
            heap = heap[0];
        }
        if (heap.Op == Op.Ite && heap.Size < 400 && Select(region, heap[1], target, index) is var then && then.Equals(Select(region, heap[2], target, index))) return then;
        return Term.Make(Op.Select, Sort.Int, region, heap, target, index);
    }

    public static Term Store(Region region, Term heap, Term target, Term index, Term value)
    {
        if (IsChoiceOfAddresses(region, target)) return Ite(target[0], Store(region, heap, target[1], index, value), Store(region, heap, target[2], index, value));
        (region, target, index) = Resolve(region, target, AsInt(index));
        return Term.Make(Op.Store, Sort.Heap, region, heap, target, index, AsInt(value));
    }

    public static Term Fill(Region region, Term heap, Term target, Term value) => Term.Make(Op.Fill, Sort.Heap, region, heap, target, AsInt(value));

    public static Term Blend(Term heap, Term other, WriteSet writes, Term changes) =>
        writes.IsEmpty || changes.IsFalse ? heap : Term.Make(Op.Blend, Sort.Heap, writes, heap, other, changes);

    public static Term Address(Region region, Term target, Term index) => region.Kind == RegionKind.Pointer
        ? target
        : Apply(new Symbol($"&{region.Name} {region.Storage}", SymbolKind.Constructor) { Selectors = [Builtins.Target, Builtins.Offset], Meaning = region }, target, index);

    /// <summary>What a read means in terms of the heap before the last write; null when nothing was written.</summary>
    public static Term? Unfold(Term read) => read[0].Op == Op.Apply ? null : (Term)(read.Derived ??= FindUnfolding(read));

    private static Term FindUnfolding(Term read)
    {
        var (region, heap, target, index) = ((Region)read.Tag!, read[0], read[1], read[2]);
        if (heap.Op == Op.Ite) return Ite(heap[0], Select(region, heap[1], target, index), Select(region, heap[2], target, index));
        var (hits, value) = Collision(heap, region, target, index);
        return hits.IsTrue ? value : Ite(hits, value, Select(region, heap[0], target, index));
    }

    /// <summary>The condition of a blend, for one object. The heaps inside it have conditions of their own.</summary>
    public static Term Changes(Term condition, Term target, Func<Term, Term>? after = null) =>
        new Rewriter(part => part.Sort == Sort.Heap ? part : part.Equals(Builtins.Each.Term) ? target : null, after).Rewrite(condition);

    /// <summary>The object that a read or write reaches.</summary>
    public static Term ObjectOf(Region region, Term target) => region.Kind == RegionKind.Pointer ? Apply(Builtins.Target, target) : target;

    private static bool IsChoiceOfAddresses(Region region, Term target) => region.Kind == RegionKind.Pointer && target.Op == Op.Ite && target.Size < 200;

    private static Term IndexOf(Region region, Term target, Term index) => region.Kind == RegionKind.Pointer ? Apply(Builtins.Offset, target) : index;

    private static (Region, Term, Term) Resolve(Region region, Term target, Term index) =>
        region.Kind == RegionKind.Pointer && target.Symbol is { Kind: SymbolKind.Constructor, Meaning: Region known } ? (known, target[0], target[1]) : (region, target, index);

    /// <summary>When the last write of a heap decides a read, and what is then read.</summary>
    private static (Term Hits, Term Value) Collision(Term write, Region region, Term target, Term index)
    {
        var overlap = write.Tag is WriteSet writes ? writes.OverlapWith(region) : ((Region)write.Tag!).OverlapWith(region);
        if (overlap == Overlap.None) return (False, False);
        var reached = ObjectOf(region, target);
        if (write.Op == Op.Blend)
        {
            var changes = overlap == Overlap.Arbitrary ? True : Changes(write[2], reached);
            return (changes, changes.IsFalse ? False : Select(region, write[1], target, index));
        }

        var written = (Region)write.Tag!;
        var value = write[write.Arguments.Count - 1];
        var sameObject = Eq(ObjectOf(written, write[1]), reached);
        if (overlap != Overlap.Arbitrary && (sameObject.IsFalse || write.Op == Op.Fill)) return (sameObject, value);
        var writtenIndex = write.Op == Op.Fill ? Slot : IndexOf(written, write[1], write[2]);
        var samePlace = sameObject & Eq(writtenIndex, IndexOf(region, target, index));

        // Two fields of one object share an index, so an address with that index may point to either.
        bool isCertain = written.Kind == region.Kind || written.Kind == RegionKind.Element || region.Kind == RegionKind.Element;
        if (overlap == Overlap.Exact && isCertain) return (samePlace & SameAddress(write, region, target), value);
        var garbled = Apply(Builtins.Garbled, Number(written.Id.With(region.Id).Low >> 16), write[1], writtenIndex, value, target, index, Select(region, write[0], target, index));
        if (overlap == Overlap.Arbitrary) return (True, garbled);
        return (overlap == Overlap.Exact ? samePlace : sameObject, isCertain ? Ite(samePlace & SameAddress(write, region, target), value, garbled) : garbled);
    }

    private static Term SameAddress(Term write, Region region, Term target) =>
        region.Kind == RegionKind.Pointer && ((Region)write.Tag!).Kind == RegionKind.Pointer ? Eq(write[1], target) : True;
}

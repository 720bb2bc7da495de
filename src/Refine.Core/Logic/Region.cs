namespace Refine.Core.Logic;

public enum RegionKind
{
    /// <summary>A field, or some other single value of an object.</summary>
    Field,

    /// <summary>The elements of arrays and lists.</summary>
    Element,

    /// <summary>Whatever an address of unknown origin points to.</summary>
    Pointer,

    /// <summary>The value of a getter whose body is not known: any write may change it.</summary>
    Derived,
}

/// <summary>How a write to one region bears on a read of another.</summary>
public enum Overlap
{
    None,

    /// <summary>They are the same place when the object and the index are the same.</summary>
    Exact,

    /// <summary>As <see cref="Exact"/>, and within one object either may be a part of the other.</summary>
    Nested,

    /// <summary>The read may change, whatever the object.</summary>
    Arbitrary,
}

/// <summary>One map of the heap, from an object and an index to a value.</summary>
/// <param name="Storage">What is stored, as far as the runtime tells it apart; null when it may be anything.</param>
public sealed record Region(string Name, RegionKind Kind, string? Storage = null)
{
    /// <summary>The storage of every struct that has fields.</summary>
    public const string Struct = "struct";

    /// <summary>Whether an address can point into it.</summary>
    public bool IsAddressable { get; init; }

    /// <summary>Whether unknown code leaves it alone.</summary>
    public bool SurvivesCalls { get; init; }

    /// <summary>Whether only a constructor writes it.</summary>
    public bool IsReadOnly { get; init; }

    public bool IsNumber { get; init; }

    public string? Display { get; init; }

    public string Name { get; } = Name;

    public string? Storage { get; } = Storage;

    public Fingerprint NameId { get; } = Fingerprint.Of(Name);

    public Fingerprint Id { get; } = Fingerprint.Of(Name).With(Fingerprint.Of(Storage ?? ""));

    public Overlap OverlapWith(Region read)
    {
        if (Kind == RegionKind.Pointer || read.Kind == RegionKind.Pointer)
        {
            if (read.Kind == RegionKind.Derived) return Overlap.Arbitrary;
            if (!IsAddressable || !read.IsAddressable) return Overlap.None;
            if (Storage is null or Struct || read.Storage is null or Struct) return Overlap.Nested;
            return Storage == read.Storage ? Overlap.Exact : Overlap.None;
        }
        if (Name == read.Name) return Storage is null || read.Storage is null || Storage == read.Storage || Kind != RegionKind.Element ? Overlap.Exact : Overlap.None;
        return read.Kind == RegionKind.Derived && !SurvivesCalls ? Overlap.Arbitrary : Overlap.None;
    }

    public override string ToString() => Name;
}

/// <summary>The regions that some code may write.</summary>
/// <param name="Everything">Whether it is also all that unknown code can write.</param>
public sealed record WriteSet(bool Everything, ImmutableHashSet<Region> Regions)
{
    private readonly Region[] _regions = [.. Regions];

    public static WriteSet None { get; } = new(false, ImmutableHashSet<Region>.Empty);

    public static WriteSet All { get; } = new(true, ImmutableHashSet<Region>.Empty);

    public bool IsEmpty => !Everything && Regions.IsEmpty;

    public bool Everything { get; } = Everything;

    public ImmutableHashSet<Region> Regions { get; } = Regions;

    public Fingerprint Id { get; } = Regions.Select(region => region.Id).OrderBy(id => id).Aggregate(Fingerprint.Of(Everything ? 1UL : 0UL), (all, id) => all.With(id));

    public static WriteSet Of(params IEnumerable<Region> regions) => new(false, regions.ToImmutableHashSet());

    public WriteSet Union(WriteSet other) => other.IsEmpty || other.Id == Id ? this : IsEmpty ? other : new(Everything || other.Everything, Regions.Union(other.Regions));

    public Overlap OverlapWith(Region read)
    {
        var result = Everything && !read.SurvivesCalls ? read.Kind == RegionKind.Derived ? Overlap.Arbitrary : Overlap.Exact : Overlap.None;
        foreach (var region in _regions)
            result = (Overlap)Math.Max((int)result, (int)region.OverlapWith(read));
        return result;
    }

    public override string ToString() => string.Join(", ", Regions.Select(region => region.Name).OrderBy(name => name, StringComparer.Ordinal).Concat(Everything ? ["*"] : []));
}

using Refine;

namespace Shop.Domain;

/// <summary>Units cannot be promised twice: what is reserved is always on the shelf.</summary>
[Invariant("0 <= Reserved && Reserved <= OnShelf")]
public sealed class Stock
{
    public Stock([NonNegative] int onShelf) => OnShelf = onShelf;

    public int OnShelf { get; private set; }

    public int Reserved { get; private set; }

    [Requires("units <= OnShelf - Reserved"), Ensures("Reserved == old(Reserved) + units")]
    public void Reserve([Positive] int units) => Reserved += units;
}

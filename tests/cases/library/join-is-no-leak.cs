using Refine;

namespace Cases.Library.JoinIsNoLeak;

public sealed class Reviews
{
    [Refine("v.All(s => 1 <= s && s <= 5)")]
    private readonly List<int> _stars = [];

    public void Add([InRange(1, 5)] int stars) => _stars.Add(stars);
    public override string ToString() => string.Join(", ", _stars);
    public IReadOnlyList<int> All => _stars.AsReadOnly();
}

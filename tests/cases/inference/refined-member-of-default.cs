using Refine;

namespace Cases.Inference.RefinedMemberOfDefault;

public sealed record Limits([InRange(1, 1000)] int BatchSize)
{
    public static Limits Default { get; } = new(100);
}

[Invariant("_pending < _limits.BatchSize")]
public sealed class Batcher
{
    private readonly Limits _limits;
    private int _pending;

    public Batcher(Limits? limits = null) => _limits = limits ?? Limits.Default;

    public void Reset() => _pending = 0;
}

[Invariant("_pending < _limits.BatchSize")]
public sealed class PlainBatcher
{
    private readonly Limits _limits;
    private int _pending;

    public PlainBatcher(Limits limits) => _limits = limits;

    public void Reset() => _pending = 0;
}

using Refine;

namespace Cases.Inference.TokenBucketDoubles;

[Invariant("0 <= _tokens && _tokens <= _capacity")]
public sealed class Bucket
{
    private readonly double _capacity;
    private double _tokens;

    public Bucket([InRange(1.0, 1e6)] double capacity) => _tokens = _capacity = capacity;

    public void Refill([InRange(0.0, 1e6)] double amount) => _tokens = Math.Min(_capacity, _tokens + amount);

    public bool TryTake()
    {
        if (_tokens < 1) return false;
        _tokens -= 1;
        return true;
    }
}

// Back-off policies are functions from an attempt to a delay, built from one another and stored in a refined field.
using Refine;

namespace Cases.Functions.RetryPolicies;

[return: InRange(0, 60000)]
public delegate int Backoff([Positive] int attempt);

[Verify]
public static class Policies
{
    public static Backoff Constant([InRange(0, 60000)] int delay) => _ => delay;

    public static Backoff Linear([InRange(0, 1000)] int step) => attempt => (int)Math.Min(60000L, (long)step * attempt);

    public static Backoff LinearNarrow([InRange(0, 1000)] int step) => attempt => Math.Min(60000, step * attempt); //~ REF002

    public static Backoff Exponential() => attempt => Math.Min(60000, 100 << Math.Min(attempt - 1, 10));

    public static Backoff ExponentialUncapped() => attempt => Math.Min(60000, 100 << (attempt - 1)); //~ REF002

    public static Backoff Slower(Backoff a, Backoff b) => attempt => Math.Max(a(attempt), b(attempt));

    public static Backoff Blend(Backoff a, Backoff b) => attempt => (a(attempt) + b(attempt)) / 2;

    public static Backoff Both(Backoff a, Backoff b) => attempt => a(attempt) + b(attempt); //~ REF002

    public static Backoff After([NonNegative] int free, Backoff inner) => attempt => attempt <= free ? 0 : inner(attempt - free);

    public static Backoff AfterEarly([NonNegative] int free, Backoff inner) => attempt => attempt < free ? 0 : inner(attempt - free); //~ REF001

    public static Backoff Jittered(Backoff inner, Random random) => attempt => random.Next(inner(attempt) + 1);

    public static Backoff FromTable([NonEmpty] int[] delays) => attempt => Math.Clamp(delays[Math.Min(attempt, delays.Length) - 1], 0, 60000);

    public static Backoff OrDefault(Backoff? given) => given ?? (_ => 250);

    public static Backoff Choose(string name) => name switch
    {
        "none" => _ => 0,
        "linear" => Linear(100),
        _ => Exponential(),
    };
}

[Verify]
public sealed class Retrier(Backoff backoff)
{
    public async Task<bool> Run(Func<Task<bool>> action, [InRange(1, 100)] int tries)
    {
        for (int attempt = 1; attempt <= tries; attempt++)
        {
            if (await action()) return true;
            await Task.Delay(backoff(attempt));
        }
        return false;
    }

    public async Task<bool> RunFromZero(Func<Task<bool>> action, int tries)
    {
        for (int attempt = 0; attempt < tries; attempt++)
        {
            if (await action()) return true;
            await Task.Delay(backoff(attempt)); //~ REF001
        }
        return false;
    }

    [return: Refine("v.All(d => d >= 0)")]
    public int[] Schedule([InRange(0, 100)] int tries) => Enumerable.Range(1, tries).Select(n => backoff(n)).ToArray();

    [return: Refine("v.All(d => d >= 0)")]
    public int[] ScheduleByGroup([InRange(0, 100)] int tries) => Enumerable.Range(1, tries).Select(backoff.Invoke).ToArray();
}

using Refine.Soundness.Tests.Programs;

namespace Refine.Soundness.Tests.Running;

/// <param name="IsExpected">A <c>catch</c> around it names exactly its exception, so it need not be reported.</param>
internal readonly record struct Failure(Check Check, bool IsExpected);

/// <summary>Records the checks that fail in one run. The watched form of a program calls the public members.</summary>
public sealed class Watch
{
    private const int MostSteps = 20_000;

    [ThreadStatic]
    private static Watch? _current;

    private readonly RandomProgram _program;
    private readonly List<Failure> _failures = [];
    private readonly List<Type> _expected = [];
    private int _steps;

    private Watch(RandomProgram program) => _program = program;

    private static Watch Current => _current ?? throw new InvalidOperationException("No run is being watched.");

    /// <summary>Ends a loop that runs too long. The real program would not throw here, so nothing after it counts.</summary>
    public static void Step()
    {
        if (++Current._steps > MostSteps) throw new TimeoutException();
    }

    public static void Require(int line, bool holds)
    {
        if (!holds) Current.Fail(line, isExpected: false);
    }

    /// <summary>A claim is not chosen from values that only come after a failure, which the analyzer may rule out.</summary>
    public static void Claim(int line, Int128 value)
    {
        var claim = Current._program.Lines[line - 1].Claim!;
        if (claim.IsSettled || Current._failures.TrueForAll(failure => failure.IsExpected)) Require(line, claim.Admits(value));
    }

    /// <summary>An exception filter that catches nothing.</summary>
    public static bool Threw(int line, Exception thrown)
    {
        if (thrown is DivideByZeroException or IndexOutOfRangeException or ArgumentOutOfRangeException) Current.Fail(line, Current._expected.Contains(thrown.GetType()));
        return false;
    }

    public static IDisposable Expect(Type exception)
    {
        Current._expected.Add(exception);
        return new Expectation(Current._expected);
    }

    /// <summary>The failures of a run, in order.</summary>
    internal static IReadOnlyList<Failure> Run(RandomProgram program, Action run, out bool wasCutOff)
    {
        var watch = _current = new(program);
        try
        {
            run();
        }
        catch (Exception thrown) when (thrown is ArithmeticException or IndexOutOfRangeException or ArgumentOutOfRangeException or InvalidOperationException or TimeoutException)
        {
            // Programs end in these ways, and those that are failures have been recorded.
        }
        (_current, wasCutOff) = (null, watch._steps > MostSteps);
        return watch._failures;
    }

    private void Fail(int line, bool isExpected)
    {
        if (_steps <= MostSteps) _failures.Add(new(new(line, _program.Lines[line - 1].Id!), isExpected));
    }

    private sealed class Expectation(List<Type> expected) : IDisposable
    {
        public void Dispose() => expected.RemoveAt(expected.Count - 1);
    }
}

// [DoesNotReturn] and [DoesNotReturnIf] teach a fact only if the body bears them out.
#pragma warning disable CS8763
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using Refine;

namespace Cases.Basics.GuardsThatReturn;

public static class Honest
{
    [DoesNotReturn] public static void Fail(string why) => throw new InvalidOperationException(why);

    [DoesNotReturn] public static T Fail<T>() { Console.Error.WriteLine("failed"); Raise(); return default!; }

    [DoesNotReturn] public static void Quit() { try { Console.Out.Flush(); } finally { Console.Error.Flush(); } Environment.Exit(1); }

    public static void That([DoesNotReturnIf(false)] bool condition) { if (!condition) Fail("broken"); }

    public static void Unless([DoesNotReturnIf(true)] bool condition, bool isLoud) { if (condition == false) return; if (isLoud) Quit(); else Raise(); }

    public static void Both([DoesNotReturnIf(false)] bool first, [DoesNotReturnIf(false)] bool second) { if (first && second) return; Raise(); }

    public static void Forwarded([DoesNotReturnIf(true)] bool isBroken) => That(!isBroken);

    public static void Defaulted([DoesNotReturnIf(true)] bool isBroken, object? owner) => ObjectDisposedException.ThrowIf(isBroken, owner ?? "it");

    [DoesNotReturn] public static void Local() { Throw(); static void Throw() => throw new ArgumentException("bad"); }

    public static void ThenTries([DoesNotReturnIf(false)] bool condition, bool isOff) { if (condition is not true | isOff) Raise(); try { Console.Out.Flush(); } catch (IOException) { } }

    extension(string what)
    {
        public void Needs([DoesNotReturnIf(false)] bool condition) { if (!condition) throw new ArgumentException(what); }
    }

    private static void Raise() => throw new ArgumentException("bad");
}

public static partial class Lying
{
    [DoesNotReturn] public static void InErasedArgument() => Debug.WriteLine(Honest.Fail<int>());

    [DoesNotReturn] public static void ByMissingPart() => Hook();

    [DoesNotReturn] public static void Filtered() { try { Honest.Fail("failed"); } catch (Exception) when (IsStrict) { } }

    [DoesNotReturn] static partial void Hook();

    public static bool IsStrict { get; set; }

    [DoesNotReturn] public static void Log() => Console.Error.WriteLine("failed");

    [DoesNotReturn] public static void InDebug() => Debug.Fail("failed");

    [DoesNotReturn] public static void Swallowed() { try { Honest.Fail("failed"); } catch (InvalidOperationException) { Console.Error.WriteLine("failed"); } }

    public static void Asserted([DoesNotReturnIf(false)] bool condition) => Debug.Assert(condition);

    public static void WhenStrict([DoesNotReturnIf(false)] bool condition) { if (!condition && IsStrict) Honest.Fail("broken"); }

    public static void Backwards([DoesNotReturnIf(false)] bool condition) { if (condition) Honest.Fail("broken"); }

    public static void Overwritten([DoesNotReturnIf(false)] bool condition) { condition |= !IsStrict; if (!condition) Honest.Fail("broken"); }
}

[Verify]
public static class Callers
{
    public static int Failed(int n) { if (n == 0) Honest.Fail("zero"); return 1 / n; }

    public static int FailedWithResult(int n) { if (n == 0) Honest.Fail<int>(); return 1 / n; }

    public static int Quit(int n) { if (n == 0) Honest.Quit(); return 1 / n; }

    public static int That(int n) { Honest.That(n != 0); return 1 / n; }

    public static int Unless(int n, bool isLoud) { Honest.Unless(n == 0, isLoud); return 1 / n; }

    public static int Both(int n, int m) { Honest.Both(n > 0, m > 0); return (1 / n) + (1 / m); }

    public static int Forwarded(int n) { Honest.Forwarded(n == 0); return 1 / n; }

    public static int Defaulted(int n) { Honest.Defaulted(n == 0, null); return 1 / n; }

    public static int Local(int n) { if (n == 0) Honest.Local(); return 1 / n; }

    public static int ThenTries(int n, bool isOff) { Honest.ThenTries(n != 0, isOff); return 1 / n; }

    public static int Extended(int n) { "n".Needs(n != 0); return 1 / n; }

    public static int InErasedArgument(int n) { if (n == 0) Lying.InErasedArgument(); return 1 / n; } //~ REF004

    public static int ByMissingPart(int n) { if (n == 0) Lying.ByMissingPart(); return 1 / n; } //~ REF004

    public static int Filtered(int n) { if (n == 0) Lying.Filtered(); return 1 / n; } //~ REF004

    public static int Logged(int n) { if (n == 0) Lying.Log(); return 1 / n; } //~ REF004

    public static int InDebug(int n) { if (n == 0) Lying.InDebug(); return 1 / n; } //~ REF004

    public static int Swallowed(int n) { if (n == 0) Lying.Swallowed(); return 1 / n; } //~ REF004

    public static int Asserted(int n) { Lying.Asserted(n != 0); return 1 / n; } //~ REF004

    public static int WhenStrict(int n) { Lying.WhenStrict(n != 0); return 1 / n; } //~ REF004

    public static int Backwards(int n) { Lying.Backwards(n != 0); return 1 / n; } //~ REF004

    public static int Overwritten(int n) { Lying.Overwritten(n != 0); return 1 / n; } //~ REF004

    public static int Own(int n) { Note(n != 0); return 1 / n; } //~ REF004

    private static void Note([DoesNotReturnIf(false)] bool condition) => Console.WriteLine(condition);
}

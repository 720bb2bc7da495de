using Refine;

namespace Cases.Proofs.LemmaCallsThrowingHelper;

public static class C
{
    [Lemma, Ensures("n > 0")]
    public static void ByHelper(int n) { _ = Checked(n); } //~{ REF002|REF014

    private static int Checked(int n) => n > 0 ? n : throw new ArgumentException("n"); //~}

    public static int Exploit(int n)
    {
        Proof.Apply(() => ByHelper(n));
        return 1 / n;
    }
}

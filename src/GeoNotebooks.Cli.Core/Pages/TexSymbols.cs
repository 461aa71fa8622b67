namespace GeoNotebooks.Cli;

/// <summary>The TeX commands that stand for one symbol, as MathML.</summary>
internal static class TexSymbols
{
    public static Dictionary<string, string> Letters { get; } =
        Pairs(
            "alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι kappa κ lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ upsilon υ phi ϕ varphi φ chi χ psi ψ omega ω ell ℓ"
        );

    public static Dictionary<string, string> UprightLetters { get; } =
        Pairs(
            "Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Phi Φ Psi Ψ Omega Ω infty ∞ partial ∂ nabla ∇ top ⊤ circ ∘ prime ′ % % dots … ldots … cdots ⋯ vdots ⋮ ddots ⋱ angle ∠"
        );

    public static Dictionary<string, string> Operators { get; } =
        Pairs(
            "pm ± mp ∓ times × cdot ⋅ div ÷ le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ approx ≈ sim ∼ simeq ≃ equiv ≡ propto ∝ ll ≪ gg ≫ in ∈ perp ⊥ parallel ∥ mid ∣ "
                + "to → rightarrow → leftarrow ← Rightarrow ⇒ Leftrightarrow ⇔ Longrightarrow ⟹ longrightarrow ⟶ implies ⟹ iff ⟺ mapsto ↦ sum ∑ prod ∏ int ∫"
        );

    public static Dictionary<string, string> Fences { get; } =
        Pairs("{ { } } | ‖ lvert | rvert | vert | lVert ‖ rVert ‖ langle ⟨ rangle ⟩ lfloor ⌊ rfloor ⌋");

    public static Dictionary<string, string> Accents { get; } = Pairs("hat ^ widehat ^ tilde ~ vec → dot ˙");

    public static Dictionary<string, string> Spaces { get; } =
        new(Pairs(", 0.17em : 0.22em ; 0.28em ! 0em quad 1em qquad 2em")) { [" "] = "0.28em" };

    public static HashSet<string> Functions { get; } =
    [.. "sin cos tan cot sec arcsin arccos arctan sinh cosh tanh ln log exp min max det lim arg Pr".Split(' ')];

    public static Dictionary<string, (string Open, string Close)> Environments { get; } =
        new()
        {
            ["matrix"] = ("", ""),
            ["pmatrix"] = ("(", ")"),
            ["bmatrix"] = ("[", "]"),
            ["vmatrix"] = ("|", "|"),
            ["cases"] = ("{", ""),
            ["aligned"] = ("", ""),
        };

    private static Dictionary<string, string> Pairs(string list) => list.Split(' ').Chunk(2).ToDictionary(pair => pair[0], pair => pair[1]);
}

namespace MasonryRules.Cli.Tests.Tables;

/// <summary>A made-up edition with labels, for the tests of what readers see and type.</summary>
public abstract class LabelledPier : TableTestBase
{
    protected const string Pier = "piers@1/pier --rules ~/piers";

    protected LabelledPier() =>
        Put(
            "piers/piers.rules",
            """
            code piers edition 1
            source "A handout" es "Un apunte"
            caveat "The factor 0.26 is doubtful." es "El factor 0,26 de 4.1,2 es dudoso."

            type Kind =
                label "solid brick" es "ladrillo cerámico, macizo"
                | solid
                label "hollow" es "hueco"
                | hollow
                label "solid" es "hueco"
                | cored
                label "stone" es "piedra"
                | stone

            label "Strengths" es "Resistencias"
            table strength_of(
                label "Unit" es "Mampuesto"
                kind : Kind) : MPa
            | kind   | f |
            | solid  | 2 |
            | hollow | 1 |
            | cored  | 1 |

            label "Pier under load" es "Pilar cargado"
            provision pier
                label "Side" es "Lado" symbol "a"
                input b : cm where b > 0 usual 10<cm> to 60<cm>
                label "Unit" es "Mampuesto"
                input kind : Kind = solid
                label "Braced" es "Arriostrado"
                input braced : bool = true
                label "Load" es "Carga" symbol "N_d"
                input P : N where if braced then P > 0 else P >= 0
                label "Own weight" es "Peso propio" symbol "G"
                input own : N = 0

                cite "Table 2" es "Tabla 2"
                label "Strength" es "Resistencia" symbol "f_k"
                let f : MPa = strength_of(kind) * (if braced then 1 else 0.5)
                label "Compression" es "Compresión"
                check crushing = P + own <= f * max(b, 1.5<cm>)^2
                label "Least side" es "Lado mínimo"
                check least = b >= 12<cm> added "Too thin." es "Muy delgado."
            end
            """
        );
}

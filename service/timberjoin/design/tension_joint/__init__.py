"""A member in tension with slotted-in steel plates: EN 1995-1-1 8, Annex A and EN 1993-1-8."""

from timberjoin.design.dowel_action import effective_in_row, embedment_strength, yield_moment
from timberjoin.design.load_cases import load_cases
from timberjoin.design.requests.tension_joint import TensionJointRequest
from timberjoin.design.sheet import Sheet
from timberjoin.design.tension_joint.block_shear import check_block_shear
from timberjoin.design.tension_joint.fasteners import check_clamping, check_fasteners_in_timber
from timberjoin.design.tension_joint.joint import assemble
from timberjoin.design.tension_joint.limits import limit_joint
from timberjoin.design.tension_joint.plates import (
    check_block_tearing,
    check_fasteners_in_plate,
    check_plate_tension,
)
from timberjoin.design.tension_joint.timber import check_net_timber


def design_tension_joint(sheet: Sheet, request: TensionJointRequest) -> None:
    joint = assemble(sheet, request)
    forces = [
        (case, load.tension_kn * 1000)
        for case, load in load_cases(sheet, request.loads, joint.timber.family)
    ]
    limit_joint(sheet, joint)
    sheet.use_method("side_members")
    for warning in sheet.code.joint_warnings:
        sheet.warn(warning)

    n_ef = effective_in_row(joint.n, joint.a_1, joint.d) if joint.n > 1 else 1.0
    f_h_k = embedment_strength(joint.d, joint.timber.rho_k_kg_m3)
    M_y_Rk = yield_moment(joint.f_ub, joint.d)
    check_net_timber(sheet, joint, request.member.length_mm, forces)
    check_plate_tension(sheet, joint, forces)
    check_clamping(sheet, joint, forces)
    check_fasteners_in_plate(sheet, joint, n_ef, forces)
    check_block_tearing(sheet, joint, forces)
    check_fasteners_in_timber(sheet, joint, n_ef, f_h_k, M_y_Rk, forces)
    check_block_shear(sheet, joint, f_h_k, M_y_Rk, forces)
